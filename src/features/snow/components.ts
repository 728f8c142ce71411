import { declareComponent, field } from '../../core.ts';

const time = { min: 0, unit: 's' };

export const Snow = declareComponent({
  name: 'snow',
  help: 'A layer of snow on a terrain, which keeps trails and the light of spots.',
  fields: {
    depth: field.number({ default: 0.3, min: 0, max: 100, unit: 'm', help: 'How deep it lies.' }),
    color: field.color({ default: '#f4f7fc', help: 'The colour of fresh snow.' }),
    refill: field.number({ ...time, help: 'How long the deepest trail lasts; 0 for ever.' }),
    light: field.number({
      default: 0.25,
      min: 0,
      help: 'How brightly it glows where spot lights have shone; 0 for not at all.',
    }),
    lightFade: field.number({ ...time, help: 'How long the fullest glow lasts; 0 for ever.' }),
    resolution: field.number({
      default: 2048,
      min: 16,
      max: 8192,
      help: 'The most points that trails are kept at, along the terrain’s longer side.',
    }),
  },
});

export const PressesSnow = declareComponent({
  name: 'presses-snow',
  help: 'Leaves a trail in snow, as players and moving bodies do by themselves.',
  fields: {
    enabled: field.flag({ default: true, help: 'With `false`, even those leave none.' }),
    size: field.optional(
      field.vector({
        min: 0,
        uniform: true,
        unit: 'm',
        help: 'The full extent of what presses, centred on the entity. By default, its shape’s.',
      }),
      'auto',
    ),
  },
});
