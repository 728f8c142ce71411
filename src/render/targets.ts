import type { Device, PassOptions } from '../gpu/device.ts';
import type { Texture, TextureFormat } from '../gpu/resources.ts';

export const depthFormat = 'depth24plus';

/** The textures that a frame is drawn to, in linear light. */
export class Targets {
  readonly width: number;
  readonly height: number;
  readonly samples: 1 | 4;
  /** One sample per pixel: what later passes read. */
  readonly picture: Texture;
  /** What the first pass clears to. */
  readonly clearColor: [number, number, number, number] = [0, 0, 0, 0];
  readonly firstPass: PassOptions;
  /** Goes on drawing where the pass before it ended. */
  readonly nextPass: PassOptions;
  readonly #textures: Texture[] = [];

  constructor(device: Device, width: number, height: number, samples: 1 | 4) {
    this.width = width;
    this.height = height;
    this.samples = samples;
    const label = 'scene';
    const create = (format: TextureFormat, samples: 1 | 4): Texture => {
      const texture = device.createTexture({
        label,
        format,
        width,
        height,
        samples,
        renderTarget: true,
      });
      this.#textures.push(texture);
      return texture;
    };
    const { hdrFormat } = device.capabilities;
    this.picture = create(hdrFormat, 1);
    this.nextPass = {
      label,
      color: (samples > 1 ? create(hdrFormat, samples) : this.picture).view(),
      resolve: samples > 1 ? this.picture.view() : undefined,
      depth: create(depthFormat, samples).view(),
    };
    this.firstPass = { ...this.nextPass, clearColor: this.clearColor, clearDepth: 1 };
  }

  destroy(): void {
    for (const texture of this.#textures) texture.destroy();
  }
}
