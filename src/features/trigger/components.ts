import { declareComponent, field } from '../../core.ts';

/** The component of `<game-trigger>`: a volume that reports who comes and goes. */
export const Trigger = declareComponent({
  name: 'trigger',
  help: 'A space that raises `game-enter` and `game-exit`, and blocks nothing.',
  fields: {
    shape: field.choice(['box', 'sphere', 'capsule', 'cylinder'], { help: 'Its form.' }),
    size: field.optional(
      field.vector({
        min: 0,
        uniform: true,
        unit: 'm',
        help: 'The full extent on x, y and z. By default, that of the geometry, or else 1.',
      }),
      'auto',
    ),
    filter: field.text({ help: 'A CSS selector for its visitors. By default, it is the player.' }),
  },
});
