import { declareComponent, defineSceneExtension, field } from '../../core.ts';

const fraction = { min: 0, max: 1 };

/** Makes an entity fade away, by an amount or while it hides the player. */
export const Dissolve = declareComponent({
  name: 'dissolve',
  help: 'Leaves out a share of the pixels of an entity and its descendants, in an even grain.',
  fields: {
    amount: field.number({ ...fraction, help: 'From whole (0) to gone (1).' }),
    auto: field.flag({ help: 'Dissolves while it stands between the camera and the player.' }),
    limit: field.number({ ...fraction, default: 0.8, help: 'How far it dissolves then.' }),
    duration: field.number({ default: 0.3, min: 0, unit: 's', help: 'How long that takes.' }),
  },
});

export const Sightline = defineSceneExtension({
  name: 'sightline',
  help: 'The line from the camera that things with `dissolve-auto` give way to.',
  fields: {
    target: field.reference({
      help: 'Where it ends. By default at the player, or else at what the camera follows.',
    }),
    radius: field.number({
      default: 0.5,
      min: 0,
      max: 1000,
      unit: 'm',
      help: 'How much room it keeps around itself.',
    }),
  },
});
