import type { Device } from '../gpu/device.ts';
import type { Texture } from '../gpu/resources.ts';
import { copier } from './copy.ts';
import { mipCount } from './gpu-helpers.ts';

/** A copy of the opaque picture with mipmaps, which transmissive surfaces look into. */
export class Backdrop {
  readonly picture: Texture;
  readonly texture: Texture;
  readonly #copy: () => void;

  constructor(device: Device, picture: Texture) {
    const { format, width, height } = picture;
    const mipLevels = mipCount(width, height);
    this.picture = picture;
    this.texture = device.createTexture({
      label: 'backdrop',
      format,
      width,
      height,
      mipLevels,
      renderTarget: true,
    });
    this.#copy = copier(device, picture, this.texture.view());
  }

  capture(): void {
    this.#copy();
    this.texture.generateMipmaps();
  }

  destroy(): void {
    this.texture.destroy();
  }
}
