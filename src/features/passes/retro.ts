import {
  BLUE_NOISE_SIZE,
  blueNoise,
  type PassContext,
  type PassHooks,
  type Texture,
} from '../../render.ts';
import wgsl from './retro.wgsl';

/** Bayer's matrix: each bit of x and y picks a quarter of what the bits below it left. */
function bayer(_: unknown, cell: number): number {
  let threshold = 2;
  for (let bit = 0; bit < 3; bit++) {
    const [x, y] = [(cell >> bit) & 1, (cell >> (bit + 3)) & 1];
    threshold += (((x ^ y) << 1) | y) << (6 - bit * 2);
  }
  return threshold;
}

const tiles = {
  ordered: { side: 8, make: () => Uint8Array.from({ length: 64 }, bayer) },
  'blue-noise': { side: BLUE_NOISE_SIZE, make: blueNoise },
  none: { side: 4, make: () => new Uint8Array(16).fill(127) },
};

type Dither = keyof typeof tiles;

export async function setUpRetro(context: PassContext<{ dither: Dither }>): Promise<PassHooks> {
  const program = await context.screen({ wgsl, inputs: ['picture', 'thresholds'] });
  const textures: Partial<Record<Dither, Texture>> = {};

  function upload({ side, make }: (typeof tiles)[Dither]): Texture {
    const size = { width: side, height: side };
    const texture = context.device.createTexture({ label: 'dither', format: 'r8unorm', ...size });
    texture.write({ x: 0, y: 0, ...size }, make());
    return texture;
  }

  return {
    draw() {
      const { dither } = context.fields;
      const before = context.swap();
      program.draw(context.picture, before, (textures[dither] ??= upload(tiles[dither])));
    },
    destroy() {
      for (const texture of Object.values(textures)) texture.destroy();
    },
  };
}
