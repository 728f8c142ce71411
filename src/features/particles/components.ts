import { declareComponent, field, type StoredOf } from '../../core.ts';

/** The most that one emitter has alive. */
export const MAX_PARTICLES = 1_000_000;
export const MAX_COLORS = 8;

const range = { uniform: true, min: 0 };
const amount = { min: 0, max: MAX_PARTICLES };

/** An emitter of particles. Systems make it burst through `BurstRequests`. */
export const Particles = declareComponent({
  name: 'particles',
  help: 'Throws out particles along its entity’s +Y, steadily or in bursts.',
  fields: {
    rate: field.optional(
      field.number({ ...amount, unit: '1/s', help: 'By default 30, or none with a `count`.' }),
      'auto',
    ),
    emitting: field.flag({ default: true, help: 'False stops the steady stream.' }),
    prewarm: field.flag({ help: 'Starts as if the stream had long been running.' }),
    count: field.number({ ...amount, help: 'How many a burst has. With 0, it has 30.' }),
    autoplay: field.flag({ help: 'Bursts once by itself.' }),
    lifetime: field.vector2({
      ...range,
      default: [1, 2],
      min: 0.01,
      max: 1000,
      unit: 's',
      help: 'The least and the most that a particle lasts.',
    }),
    speed: field.vector2({
      uniform: true,
      default: [1, 2],
      unit: 'm/s',
      help: 'The least and the most that it starts with.',
    }),
    size: field.vector2({
      ...range,
      default: [0.1, 0.2],
      unit: 'm',
      help: 'The least and the most that it is across.',
    }),
    growth: field.number({
      default: 1,
      min: 0,
      help: 'What its size is multiplied by at the end.',
    }),
    cone: field.number({
      default: 25,
      min: 0,
      max: 180,
      unit: '°',
      help: 'How far from +Y it can head. 180 is every way.',
    }),
    area: field.optional(
      field.vector({
        ...range,
        unit: 'm',
        help: 'The box that it starts in. By default a point, or 24 16 24 around the camera.',
      }),
      'auto',
    ),
    gravity: field.vector({ unit: 'm/s²', help: 'The pull on it.' }),
    drag: field.number({ min: 0, max: 1000, unit: '1/s', help: 'How fast the air slows it.' }),
    wind: field.vector({ unit: 'm/s', help: 'A steady drift.' }),
    flutter: field.number({ min: 0, unit: 'm', help: 'How far it sways from its path.' }),
    turnSpeed: field.number({ unit: '°/s', help: 'The fastest that it turns, either way.' }),
    colors: field.list(field.color(), {
      lengths: Array.from({ length: MAX_COLORS }, (_, i) => i + 1),
      help: 'A gradient over its life. By default white, fading out.',
    }),
    intensity: field.number({ default: 1, min: 0, help: 'Multiplies its colour, for bloom.' }),
    texture: field.asset({ type: 'image', help: 'Its picture. By default, a soft dot.' }),
    blend: field.choice(['normal', 'add'], { help: '`add` only brightens, as fire does.' }),
    lit: field.flag({ help: 'Takes the scene’s light, as snow and smoke do.' }),
    followCamera: field.flag({ help: 'Fills `area` around the camera wherever it goes.' }),
    seed: field.number({ help: 'Another number gives other particles.' }),
  },
});

export type ParticleSettings = Readonly<StoredOf<typeof Particles.fields>>;
