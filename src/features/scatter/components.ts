import { declareComponent, field, type StoredOf } from '../../core.ts';

const metres = { min: 0, max: 1e6, unit: 'm' };

export const Scatter = declareComponent({
  name: 'scatter',
  help: 'Shows many copies of a model over the terrain, in place of the one.',
  fields: {
    count: field.number({ default: 100, min: 0, max: 200_000, help: 'How many copies.' }),
    seed: field.number({ help: 'Another number gives other places.' }),
    scale: field.vector2({
      default: [0.8, 1.2],
      min: 0.001,
      max: 1000,
      uniform: true,
      help: 'The least and the most that a copy is scaled by.',
    }),
    yaw: field.number({
      default: 360,
      min: 0,
      max: 360,
      unit: '°',
      help: 'The range of angles that a copy is turned within.',
    }),
    area: field.optional(
      field.vector2({
        ...metres,
        uniform: true,
        help: 'The width and depth to fill, around the entity. By default, all the terrain.',
      }),
      'auto',
    ),
    spacing: field.number({ ...metres, help: 'The least distance between two copies.' }),
    maxSlope: field.number({
      default: 90,
      min: 0,
      max: 90,
      unit: '°',
      help: 'The steepest ground that it stands on.',
    }),
    sink: field.number({ unit: 'm', help: 'How far a copy is set into the ground.' }),
    collider: field.number({
      ...metres,
      help: 'The radius of a solid upright cylinder in each copy; 0 for none.',
    }),
  },
});

export type ScatterSettings = Readonly<StoredOf<typeof Scatter.fields>>;

export const Clearing = declareComponent({
  name: 'clearing',
  help: 'Keeps scattered copies away from an entity, and from a path that starts there.',
  fields: {
    radius: field.number({ ...metres, default: 3, help: 'How far they keep away.' }),
    path: field.list(field.vector2({ unit: 'm' }), {
      help: 'The x and z of each further point, relative to the entity.',
    }),
  },
});
