import type { Device } from '../gpu/device.ts';
import type { Bindings, GpuBuffer, Texture, TextureOptions } from '../gpu/resources.ts';
import type { Warn } from './gpu-helpers.ts';
import { uploadImage, whiteTexture } from './gpu-image.ts';
import { morphLayout } from './layouts.ts';
import type { Image } from './material.ts';
import { Programs } from './programs.ts';
import { RefCounted } from './ref-counted.ts';

export const shadowFormat = 'depth32float';

const byDevice = new RefCounted<Device, SharedResources>();

/** What all the renderers on one device have in common. */
export class SharedResources {
  readonly device: Device;
  readonly programs: Programs;
  // Stand-ins for resources that a layout asks for and a scene does not have.
  readonly white: Texture;
  readonly noShadows: Texture;
  readonly noCube: Texture;
  readonly noUniform: GpuBuffer;
  readonly noMorphs: Bindings;
  readonly #zero: Texture;
  readonly #linearImages = new RefCounted<Image, Texture>();
  readonly #srgbImages = new RefCounted<Image, Texture>();

  static retain(device: Device): SharedResources {
    return byDevice.retain(device, () => new SharedResources(device));
  }

  private constructor(device: Device) {
    this.device = device;
    this.programs = Programs.of(device);
    const standIn = (options: Pick<TextureOptions, 'format' | 'dimension'>): Texture =>
      device.createTexture({ label: 'stand-in', width: 1, height: 1, ...options });
    this.white = whiteTexture(device);
    this.noShadows = standIn({ format: shadowFormat, dimension: '2d-array' });
    this.noCube = standIn({ format: 'rgba8unorm', dimension: 'cube' });
    this.#zero = standIn({ format: 'rgba32float' });
    this.noUniform = device.createBuffer('uniform', 16);
    this.noMorphs = device.createBindings(morphLayout, [this.#zero]);
  }

  retainImage(image: Image, srgb: boolean, warn: Warn): Texture {
    const images = srgb ? this.#srgbImages : this.#linearImages;
    return images.retain(image, () => uploadImage(this.device, image, srgb, warn));
  }

  releaseImage(image: Image, srgb: boolean): void {
    (srgb ? this.#srgbImages : this.#linearImages).release(image);
  }

  release(): void {
    byDevice.release(this.device);
  }

  destroy(): void {
    const standIns = [this.white, this.noShadows, this.noCube, this.#zero, this.noUniform];
    for (const each of standIns) each.destroy();
  }
}
