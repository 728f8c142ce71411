import { declareComponent, field } from '../../core.ts';
import { SHAPES } from '../../render.ts';

const fraction = { min: 0, max: 1 };

/** The component of `<game-mesh>`: a simple shape and its surface. */
export const Mesh = declareComponent({
  name: 'mesh',
  help: 'A simple shape, centred on its entity.',
  storage: 'columns',
  fields: {
    shape: field.choice(SHAPES, { help: 'A plane lies flat and faces up.' }),
    size: field.vector({
      default: [1, 1, 1],
      min: 0,
      uniform: true,
      unit: 'm',
      help: 'The full extent on x, y and z. Unlike `scale`, it leaves children alone.',
    }),
    color: field.color({ help: 'The colour of the surface. It tints a texture.' }),
    texture: field.asset({ type: 'image', help: 'An image for the surface.' }),
    textureRepeat: field.vector2({
      default: [1, 1],
      uniform: true,
      help: 'How many times the texture repeats across and down.',
    }),
    roughness: field.number({ ...fraction, default: 0.7, help: 'From mirror (0) to matte (1).' }),
    metalness: field.number({ ...fraction, help: '1 for bare metal.' }),
    emissive: field.color({ default: 'black', help: 'The colour that it glows with.' }),
    opacity: field.number({ ...fraction, default: 1, help: 'From invisible (0) to solid (1).' }),
    unlit: field.flag({ help: 'Shows its colour whatever the light.' }),
  },
});
