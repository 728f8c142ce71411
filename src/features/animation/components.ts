import { declareComponent, field } from '../../core.ts';

/** Plays a clip of the entity's model. */
export const Animation = declareComponent({
  name: 'animation',
  help: 'Plays one of the clips of the entity’s model.',
  explicit: true,
  storage: 'columns',
  fields: {
    clip: field.text({ help: 'The name of the clip, or nothing for the first.' }),
    speed: field.number({
      default: 1,
      help: 'Multiplies time. Below 0, the clip plays backwards.',
    }),
    loop: field.flag({ default: true, help: 'Repeats the clip. Otherwise it stops at its end.' }),
    paused: field.flag({ help: 'Holds the pose.' }),
    time: field.number({ min: 0, unit: 's', help: 'How far into the clip it is. Set it to seek.' }),
    fade: field.number({
      default: 0.2,
      min: 0,
      unit: 's',
      help: 'How long a change of clip cross-fades for.',
    }),
  },
});
