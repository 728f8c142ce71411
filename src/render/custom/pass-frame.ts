import type { Device } from '../../gpu/device.ts';
import type { GpuBuffer, Texture, TextureFormat } from '../../gpu/resources.ts';
import type { Viewpoint } from '../camera.ts';
import { makeFinite } from '../gpu-helpers.ts';
import type { GpuScene } from '../gpu-scene.ts';
import type { Shared } from '../shared.ts';
import type { PassContext, Target } from './types.ts';

export const passDepthFormat = 'depth24plus-stencil8';

export const framesOfContexts = new WeakMap<PassContext, PassFrame>();

/** For the engine's own passes, which draw more than a context offers. */
export function frameOf(context: PassContext): PassFrame {
  const frame = framesOfContexts.get(context);
  if (!frame) throw new Error('it is not a running pass.');
  return frame;
}

/** A texture that is made when it is first read, and again when the picture's size has changed. */
export class SizedTarget implements Target {
  readonly #frame: PassFrame;
  readonly #format: TextureFormat;
  readonly #scale: number;
  #texture: Texture | undefined;

  constructor(frame: PassFrame, format: TextureFormat, scale = 1) {
    this.#frame = frame;
    this.#format = format;
    this.#scale = scale;
  }

  get texture(): Texture {
    const width = this.#scaled(this.#frame.width);
    const height = this.#scaled(this.#frame.height);
    if (this.#texture?.width === width && this.#texture.height === height) return this.#texture;
    this.destroy();
    const options = { label: 'pass', format: this.#format, width, height, renderTarget: true };
    return (this.#texture = this.#frame.device.createTexture(options));
  }

  destroy(): void {
    this.#texture?.destroy();
    this.#texture = undefined;
  }

  #scaled(side: number): number {
    const limit = this.#frame.device.capabilities.maxTextureSize;
    return Math.min(limit, Math.max(1, Math.ceil(side * this.#scale) || 0));
  }
}

/** What the passes of one renderer share in a frame. */
export class PassFrame {
  readonly shared: Shared;
  readonly device: Device;
  readonly camera: Viewpoint;
  /** The `PassFrame` struct of shaders/lib/pass.wgsl. */
  readonly uniform: GpuBuffer;
  readonly depth: SizedTarget;
  /** Counts the frames. */
  number = 0;
  width = 1;
  height = 1;
  gpuScene: GpuScene | undefined;
  picture: Texture;
  /** What `swap` makes the picture, unless that is the picture already. */
  #spare: Target | undefined;
  #first: Texture;
  readonly #data = new Float32Array(28);

  constructor(shared: Shared, camera: Viewpoint) {
    this.shared = shared;
    this.device = shared.device;
    this.camera = camera;
    this.uniform = this.device.createBuffer('uniform', this.#data.byteLength);
    this.depth = new SizedTarget(this, passDepthFormat);
    this.picture = this.#first = shared.white;
  }

  begin(gpuScene: GpuScene, { width, height }: Texture, pixelSize: number): void {
    const { camera } = this;
    const { time, look } = gpuScene.scene;
    const data = this.#data;
    this.number++;
    this.gpuScene = gpuScene;
    data.set(camera.viewProjection);
    data.set(camera.position, 16);
    data[19] = time;
    data[20] = this.width = width;
    data[21] = this.height = height;
    data[22] = camera.near;
    data[23] = camera.far;
    data[24] = Number(camera.orthographic);
    data[25] = look.background && look.background[3] < 1 ? 1 : 0;
    data[26] = pixelSize;
    this.uniform.write(0, makeFinite(data));
  }

  beginStage(picture: Texture, spare: Target): void {
    this.picture = this.#first = picture;
    this.#spare = spare;
  }

  swap(): Texture {
    const old = this.picture;
    this.picture = old === this.#first && this.#spare ? this.#spare.texture : this.#first;
    return old;
  }

  destroy(): void {
    this.uniform.destroy();
    this.depth.destroy();
  }
}
