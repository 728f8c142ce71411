import { declareComponent, field } from '../../core.ts';

const cone = { min: 0, max: 90, unit: '°' };

/** The component of `<game-light>`: a directional, point or spot light. */
export const Light = declareComponent({
  name: 'light',
  help: 'A light. Directional and spot lights shine along their entity’s −Z.',
  fields: {
    type: field.choice(['directional', 'point', 'spot'], { help: 'The kind of light.' }),
    color: field.color({ help: 'The colour of the light.' }),
    intensity: field.number({
      default: Math.PI,
      min: 0,
      help: 'In lux for a directional light, and otherwise in candela.',
    }),
    range: field.number({ min: 0, unit: 'm', help: 'Where the light ends; 0 for no limit.' }),
    shadows: field.flag({ help: 'Casts shadows.' }),
    innerAngle: field.number({ ...cone, help: 'How far from its axis a spot begins to fade.' }),
    outerAngle: field.number({ ...cone, default: 45, help: 'How far from its axis a spot ends.' }),
  },
});
