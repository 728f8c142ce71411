import type { Device } from '../../gpu/device.ts';
import type { GpuBuffer, Texture, TextureFormat } from '../../gpu/resources.ts';
import { makeFinite } from '../../math/arrays.ts';
import type { GpuScene } from '../gpu-scene.ts';
import type { SharedResources } from '../shared-resources.ts';
import type { View } from '../view.ts';
import type { Target } from './types.ts';

export const passDepthFormat = 'depth24plus-stencil8';

// The members of the `PassFrame` struct, in floats.
const VIEW_PROJECTION_AT = 0;
const EYE_AT = 16;
const TIME_AT = 19;
const WIDTH_AT = 20;
const HEIGHT_AT = 21;
const NEAR_AT = 22;
const FAR_AT = 23;
const ORTHOGRAPHIC_AT = 24;
const SEE_THROUGH_AT = 25;
const PIXEL_SIZE_AT = 26;
const FRAME_FLOATS = 28;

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
  readonly shared: SharedResources;
  readonly device: Device;
  readonly camera: View;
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
  readonly #data = new Float32Array(FRAME_FLOATS);

  constructor(shared: SharedResources, camera: View) {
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
    data.set(camera.viewProjection, VIEW_PROJECTION_AT);
    data.set(camera.position, EYE_AT);
    data[TIME_AT] = time;
    data[WIDTH_AT] = this.width = width;
    data[HEIGHT_AT] = this.height = height;
    data[NEAR_AT] = camera.near;
    data[FAR_AT] = camera.far;
    data[ORTHOGRAPHIC_AT] = Number(camera.orthographic);
    data[SEE_THROUGH_AT] = look.background && look.background[3] < 1 ? 1 : 0;
    data[PIXEL_SIZE_AT] = pixelSize;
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
