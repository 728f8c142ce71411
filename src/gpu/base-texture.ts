import { Allocation } from './allocation.ts';
import type { DeviceCounters } from './device.ts';
import { layerCount, textureBytes } from './formats.ts';
import type { TextureDimension, TextureFormat, TextureOptions, TextureView } from './resources.ts';

/** A texture's shape and views, which are the same on both back ends. */
export abstract class BaseTexture<View extends TextureView> extends Allocation {
  readonly format: TextureFormat;
  readonly width: number;
  readonly height: number;
  readonly dimension: TextureDimension;
  readonly layers: number;
  readonly mipLevels: number;
  protected readonly views: View[] = [];

  constructor(counters: DeviceCounters, options: TextureOptions) {
    super(counters, textureBytes(options));
    this.format = options.format;
    this.width = options.width;
    this.height = options.height;
    this.dimension = options.dimension ?? '2d';
    this.layers = layerCount(options);
    this.mipLevels = options.mipLevels ?? 1;
  }

  protected abstract createView(level: number, layer: number): View;

  view(level = 0, layer = 0): View {
    return (this.views[level * this.layers + layer] ??= this.createView(level, layer));
  }
}
