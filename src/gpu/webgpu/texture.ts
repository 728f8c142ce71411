import { BaseTexture } from '../base-texture.ts';
import type { DeviceCounters } from '../device.ts';
import { imageBytes, isCompressed, isDepth } from '../formats.ts';
import type {
  NumberArray,
  Texture,
  TextureOptions,
  TextureRegion,
  TextureView,
} from '../resources.ts';
import type { Frame } from './frame.ts';
import type { Mipmapper } from './mipmaps.ts';

export interface WebGpuView extends TextureView {
  readonly handle: GPUTextureView;
}

// Some textures are written in every frame, so their descriptors are reused.
/** In the usual order V8 would box these, as it does physics' fractions: see the `steady` benchmark. */
const origin = { z: 0, y: 0, x: 0 };
const layout = { offset: 0, bytesPerRow: 0 };
const extent = { width: 0, height: 0 };

function usageOf({ format, samples, storage }: TextureOptions): number {
  const { TEXTURE_BINDING, COPY_DST, RENDER_ATTACHMENT, STORAGE_BINDING } = GPUTextureUsage;
  if (samples === 4) return RENDER_ATTACHMENT;
  // Image uploads and mipmaps draw to the texture as well.
  const drawn = isCompressed(format) ? 0 : RENDER_ATTACHMENT;
  return (
    TEXTURE_BINDING | drawn | (isDepth(format) ? 0 : COPY_DST) | (storage ? STORAGE_BINDING : 0)
  );
}

export class WebGpuTexture extends BaseTexture<WebGpuView> implements Texture {
  readonly handle: GPUTexture;
  readonly #frame: Frame;
  readonly #mipmapper: Mipmapper;
  readonly #destination: GPUTexelCopyTextureInfo;
  #sampledView: GPUTextureView | undefined;

  constructor(
    frame: Frame,
    mipmapper: Mipmapper,
    counters: DeviceCounters,
    options: TextureOptions,
  ) {
    super(counters, options);
    this.#frame = frame;
    this.#mipmapper = mipmapper;
    this.handle = frame.gpu.createTexture({
      label: options.label,
      format: this.format,
      size: [this.width, this.height, this.layers],
      mipLevelCount: this.mipLevels,
      sampleCount: options.samples ?? 1,
      usage: usageOf(options),
      textureBindingViewDimension: this.dimension,
    });
    this.#destination = { texture: this.handle, mipLevel: 0, origin };
  }

  get sampledView(): GPUTextureView {
    return (this.#sampledView ??= this.handle.createView({
      dimension: this.dimension,
      aspect: isDepth(this.format) ? 'depth-only' : 'all',
    }));
  }

  write(region: TextureRegion, data: NumberArray, start = 0): void {
    // The smallest levels of a compressed texture are still copied as whole blocks.
    const block = isCompressed(this.format) ? 4 : 1;
    origin.x = region.x;
    origin.y = region.y;
    origin.z = region.layer ?? 0;
    extent.width = Math.ceil(region.width / block) * block;
    extent.height = Math.ceil(region.height / block) * block;
    layout.offset = start * data.BYTES_PER_ELEMENT;
    layout.bytesPerRow = imageBytes(this.format, region.width, 1);
    this.#destination.mipLevel = region.level ?? 0;
    this.#frame.gpu.queue.writeTexture(this.#destination, data, layout, extent);
    this.counters.uploadedBytes += imageBytes(this.format, region.width, region.height);
  }

  writeImage(image: ImageBitmap, layer = 0): void {
    this.#frame.gpu.queue.copyExternalImageToTexture(
      { source: image },
      { texture: this.handle, origin: [0, 0, layer] },
      [this.width, this.height],
    );
    this.counters.uploadedBytes += imageBytes(this.format, this.width, this.height);
  }

  generateMipmaps(): void {
    this.#mipmapper.generate(this.handle, this.dimension);
  }

  protected createView(level: number, layer: number): WebGpuView {
    const handle = this.handle.createView({
      dimension: '2d',
      baseMipLevel: level,
      mipLevelCount: 1,
      baseArrayLayer: layer,
      arrayLayerCount: 1,
    });
    return { texture: this, level, layer, handle };
  }

  protected free(): void {
    this.#frame.retire(this.handle);
  }
}
