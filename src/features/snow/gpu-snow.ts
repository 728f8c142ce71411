import {
  type BindingLayout,
  type Bindings,
  BLUE_NOISE_SIZE,
  blueNoise,
  type DrawContext,
  type GpuBuffer,
  type Texture,
} from '../../render.ts';
import type { GpuCover } from '../terrain/components.ts';
import type { SnowState } from './snow-state.ts';
import { StampMap } from './stamp-map.ts';
import { computingStamper, drawingStamper } from './stampers.ts';
import lightSource from './snow-light.wgsl';
import computeSource from './snow-press-compute.wgsl';
import pressSource from './snow-press.wgsl';
import snowSource from './snow.wgsl';

/** How many trail texels a texel of light spans. */
const LIGHT_COARSENESS = 3;

// The `Snow` struct of snow.wgsl, in floats.
const COLOR_AT = 0;
const DEPTH_AT = 3;
const GLOW_AT = 4;
const SHOWS_ONLY_LIGHT_AT = 5;
const SNOW_FLOATS = 8;

const uniform = { type: 'uniform' } as const;
const grid = { type: 'texture', sample: 'data' } as const;
const image = { type: 'texture', stage: 'fragment' } as const;
const sampler = { type: 'sampler', stage: 'fragment' } as const;
const pressLayout: BindingLayout = [uniform];
const lightLayout: BindingLayout = [uniform, grid];

export const shaders = [snowSource, pressSource, lightSource];
export const snowLayout: BindingLayout = [uniform, grid, image, sampler, image];

/** A terrain's snow on one device. */
export class GpuSnow implements GpuCover {
  readonly bindings: Bindings;
  readonly #state: SnowState;
  readonly #trails: StampMap;
  readonly #light: StampMap;
  readonly #thresholds: Texture;
  readonly #uniforms = new Float32Array(SNOW_FLOATS);
  readonly #buffer: GpuBuffer;

  constructor(gpu: DrawContext, state: SnowState, heights: Texture) {
    const { device } = gpu;
    const { compute } = device;
    const limit = device.capabilities.maxTextureSize;
    const texels = (metres: number, coarseness: number): number =>
      Math.max(2, Math.min(limit, Math.round(metres / state.texel / coarseness)));
    const extent = (coarseness: number): { width: number; height: number } => ({
      width: texels(state.size[0], coarseness),
      height: texels(state.size[2], coarseness),
    });
    this.#state = state;

    // Only floats can be changed in place by compute, and not every device can blend them.
    const trails = device.createTexture({
      label: 'snow trails',
      ...extent(1),
      ...(compute
        ? { format: 'r32float', storage: true }
        : { format: 'r8unorm', renderTarget: true }),
    });
    this.#trails = new StampMap(device, state.trails, trails, (buffer) =>
      compute
        ? computingStamper(device, compute, computeSource, trails, buffer)
        : drawingStamper(gpu, pressSource, trails, pressLayout, [buffer]),
    );
    const light = device.createTexture({
      label: 'snow light',
      format: 'rgba8unorm',
      renderTarget: true,
      ...extent(LIGHT_COARSENESS),
    });
    this.#light = new StampMap(device, state.light, light, (buffer) =>
      drawingStamper(gpu, lightSource, light, lightLayout, [buffer, heights]),
    );

    const tile = { width: BLUE_NOISE_SIZE, height: BLUE_NOISE_SIZE };
    this.#thresholds = device.createTexture({ label: 'blue noise', format: 'r8unorm', ...tile });
    this.#thresholds.write({ x: 0, y: 0, ...tile }, blueNoise());
    this.#buffer = device.createBuffer('uniform', this.#uniforms.byteLength);
    const bilinear = device.sampler({ mipmapFilter: 'none' });
    const resources = [this.#buffer, trails, light, bilinear, this.#thresholds];
    this.bindings = device.createBindings(snowLayout, resources);
  }

  update(): void {
    const { settings, size, showsOnlyLight } = this.#state;
    this.#trails.update(size);
    this.#light.update(size);
    this.#uniforms.set(settings.color, COLOR_AT);
    this.#uniforms[DEPTH_AT] = settings.depth;
    this.#uniforms[GLOW_AT] = settings.light;
    this.#uniforms[SHOWS_ONLY_LIGHT_AT] = Number(showsOnlyLight);
    this.#buffer.write(0, this.#uniforms);
  }

  destroy(): void {
    for (const each of [this.#trails, this.#light, this.#thresholds, this.#buffer]) each.destroy();
  }
}
