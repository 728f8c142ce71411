// Loaded when a scene has a picture for its sky or its environment.
import imageSkySource from '../../shaders/image-sky.wgsl';
import prefilterSource from '../../shaders/prefilter.wgsl';
import type { BindingLayout } from '../gpu/pipeline.ts';
import type { Bindings, Texture } from '../gpu/resources.ts';
import { copier, copySource } from './copy.ts';
import { bufferOf, drawScreen, mipCount, transparentBlack, type Warn } from './gpu-helpers.ts';
import { cubeLayout, imageLayout } from './layouts.ts';
import type { Sky } from './look.ts';
import type { Image } from './material.ts';
import { refCountedPer } from './ref-counted.ts';
import type { SharedResources } from './shared-resources.ts';

export const shaders = [imageSkySource, prefilterSource, copySource];

/** For each level of an environment, from mirror to matte. shaders/lib/lighting.wgsl counts on six. */
const samplesPerLevel = [1, 24, 64, 160, 256, 512];
const jobLayout: BindingLayout = [{ type: 'uniform', stage: 'fragment' }];
const skiesOf = refCountedPer<Sky, SkyImage>();

/** Draws six images of any size and kind into one cube. */
function assembleCube(shared: SharedResources, faces: readonly Image[], warn: Warn): Texture {
  const { device } = shared;
  const size = Math.min(2048, Math.max(...faces.map(({ width }) => width)));
  const format = faces.some(({ kind }) => kind === 'hdr')
    ? device.capabilities.hdrFormat
    : 'rgba8unorm-srgb';
  const extent = { width: size, height: size, mipLevels: mipCount(size, size) };
  const cube = device.createTexture({
    label: 'sky',
    format,
    dimension: 'cube',
    renderTarget: true,
    ...extent,
  });
  faces.slice(0, 6).forEach((face, layer) => {
    copier(device, shared.retainImage(face, true, warn), cube.view(0, layer))();
    shared.releaseImage(face, true);
  });
  cube.generateMipmaps();
  return cube;
}

/** A panorama or a cube on the GPU, to show and to light a scene with. */
export class SkyImage {
  readonly sky: Sky;
  readonly source = imageSkySource;
  readonly flags: string[];
  readonly layout: BindingLayout;
  readonly bindings: Bindings;
  readonly #shared: SharedResources;
  readonly #texture: Texture;
  #environment: Texture | undefined;

  static retain(shared: SharedResources, sky: Sky, warn: Warn): SkyImage {
    return skiesOf(shared).retain(sky, () => new SkyImage(shared, sky, warn));
  }

  private constructor(shared: SharedResources, sky: Sky, warn: Warn) {
    const { device } = shared;
    const panorama = 'kind' in sky;
    this.sky = sky;
    this.#shared = shared;
    this.#texture = panorama
      ? shared.retainImage(sky, true, warn)
      : assembleCube(shared, sky, warn);
    this.flags = panorama ? [] : ['CUBE'];
    this.layout = panorama ? imageLayout : cubeLayout;
    const sampler = device.sampler(panorama ? { wrapU: 'repeat' } : {});
    this.bindings = device.createBindings(this.layout, [this.#texture, sampler]);
  }

  /** A cube whose levels are blurred for rising roughness. Not while a pass is open. */
  environment(): Texture {
    return (this.#environment ??= this.#prefilter());
  }

  release(): void {
    skiesOf(this.#shared).release(this.sky);
  }

  destroy(): void {
    if ('kind' in this.sky) this.#shared.releaseImage(this.sky, true);
    else this.#texture.destroy();
    this.#environment?.destroy();
  }

  #prefilter(): Texture {
    const { device, programs } = this.#shared;
    const faceWidth = this.#texture.width / ('kind' in this.sky ? 4 : 1);
    const size = faceWidth > 256 ? 256 : 128;
    const label = 'environment';
    const format = device.capabilities.hdrFormat;
    const mipLevels = samplesPerLevel.length;
    const cube = device.createTexture({
      label,
      format,
      width: size,
      height: size,
      dimension: 'cube',
      mipLevels,
      renderTarget: true,
    });
    const { flags, layout, bindings } = this;
    const pipeline = programs.pipeline(prefilterSource, {
      flags,
      bindings: [jobLayout, layout],
      color: { format },
    });
    samplesPerLevel.forEach((samples, level) => {
      const roughness = 1 - Math.sqrt(1 - level / (mipLevels - 1));
      for (let face = 0; face < 6; face++) {
        const job = bufferOf(
          device,
          'uniform',
          Float32Array.of(face, roughness, samples, Math.PI / 2 / (size >> level)),
        );
        const pass = { label, color: cube.view(level, face), clearColor: transparentBlack };
        drawScreen(device, pass, pipeline, device.createBindings(jobLayout, [job]), bindings);
        job.destroy();
      }
    });
    return cube;
  }
}
