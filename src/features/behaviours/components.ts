import { declareComponent, field } from '../../core.ts';

const seconds = { min: 0, unit: 's' };
const metres = { min: 0, unit: 'm' };
const speed = field.number({ default: 2, min: 0, unit: 'm/s', help: 'How fast it moves.' });
const easing = field.choice(['linear', 'ease-in', 'ease-out', 'ease-in-out'], {
  help: 'Whether it starts or ends slowly.',
});

export const Spin = declareComponent({
  name: 'spin',
  help: 'Keeps an entity turning.',
  fields: {
    speed: field.number({ default: 90, unit: '°/s', help: 'Negative turns clockwise.' }),
    axis: field.vector({ default: [0, 1, 0], help: 'What it turns about, in its own space.' }),
  },
});

export const Bob = declareComponent({
  name: 'bob',
  help: 'Floats an entity up and down.',
  fields: {
    height: field.number({ ...metres, default: 0.2, help: 'How far it goes above and below.' }),
    period: field.number({ ...seconds, default: 2, min: 0.05, help: 'The time for one cycle.' }),
    phase: field.number({ min: 0, max: 1, help: 'Where in the cycle it starts.' }),
  },
});

export const Path = declareComponent({
  name: 'path',
  help: 'Moves an entity from where it starts through a row of stops.',
  fields: {
    points: field.list(field.reference(), { help: 'The entities that mark the stops.' }),
    offset: field.optional(field.vector({ unit: 'm', help: 'A last stop, from the start.' })),
    speed,
    mode: field.choice(['back-and-forth', 'loop', 'once'], { help: 'What follows the last stop.' }),
    pause: field.number({ ...seconds, help: 'How long it waits at each stop.' }),
    easing,
  },
});

export const Chase = declareComponent({
  name: 'chase',
  help: 'Moves an entity straight towards another, and turns it that way.',
  fields: {
    target: field.reference({ help: 'What it chases. By default, the player.' }),
    speed,
    range: field.number({ ...metres, help: 'How near the target must be; 0 for no limit.' }),
    distance: field.number({ ...metres, help: 'How far from the target it stops.' }),
    flies: field.flag({ help: 'Also moves up and down.' }),
  },
});

export const FaceCamera = declareComponent({
  name: 'face-camera',
  help: 'Draws an entity with its +Z towards the camera.',
  fields: { mode: field.choice(['full', 'upright'], { help: '`upright` never tilts it.' }) },
});

export const Lifetime = declareComponent({
  name: 'lifetime',
  help: 'Despawns an entity after a time.',
  fields: { seconds: field.number({ ...seconds, default: 1, help: 'How long it lasts.' }) },
});

export const Tween = declareComponent({
  name: 'tween',
  help: 'Changes a number, vector, rotation or colour of an entity over time.',
  explicit: true,
  fields: {
    field: field.text({ help: 'The name of the attribute to change.' }),
    to: field.text({ help: 'The value that it ends at.' }),
    from: field.text({ help: 'The value that it starts at. By default, the present one.' }),
    duration: field.number({ ...seconds, default: 1, help: 'The time for one run.' }),
    delay: field.number({ ...seconds, help: 'The wait before the first run.' }),
    easing,
    repeat: field.choice(['none', 'loop', 'back-and-forth'], { help: 'What follows a run.' }),
    runs: field.number({ min: 0, help: 'How many runs a repeating tween makes; 0 for no end.' }),
  },
});
