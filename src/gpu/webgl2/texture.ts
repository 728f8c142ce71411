import { BaseTexture } from '../base-texture.ts';
import type { DeviceCounters } from '../device.ts';
import { hasStencil, imageBytes, isDepth, levelSize } from '../formats.ts';
import type {
  NumberArray,
  Texture,
  TextureOptions,
  TextureRegion,
  TextureView,
} from '../resources.ts';
import { destroyAssemblies } from './assembly.ts';
import { GL, textureTargets } from './enums.ts';
import { glFormats } from './formats.ts';
import { blit, type Attachment } from './framebuffer.ts';
import type { GlState, TextureHandle } from './state.ts';
import { imageTarget, uploadData, uploadImage } from './upload.ts';

export interface GlView extends TextureView, Attachment {}

export class GlTexture extends BaseTexture<GlView> implements Texture, TextureHandle {
  readonly target: GLenum;
  readonly handle: WebGLTexture | null = null;
  /** Stands in for the texture when there are several samples. */
  readonly #renderbuffer: WebGLRenderbuffer | null = null;
  readonly #state: GlState;

  constructor(state: GlState, counters: DeviceCounters, options: TextureOptions) {
    super(counters, options);
    const { gl } = (this.#state = state);
    const { width, height, mipLevels, layers } = this;
    const { internal } = glFormats[this.format];
    const target = (this.target = textureTargets[this.dimension]);
    if (options.samples === 4) {
      this.#renderbuffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(GL.RENDERBUFFER, this.#renderbuffer);
      gl.renderbufferStorageMultisample(GL.RENDERBUFFER, 4, internal, width, height);
      return;
    }
    this.handle = gl.createTexture();
    state.edit(this);
    if (target !== GL.TEXTURE_2D_ARRAY) gl.texStorage2D(target, mipLevels, internal, width, height);
    else gl.texStorage3D(target, mipLevels, internal, width, height, layers);
    // Without a sampler these apply, and a format that cannot be filtered would read as black.
    gl.texParameteri(target, GL.TEXTURE_MIN_FILTER, GL.NEAREST_MIPMAP_NEAREST);
    gl.texParameteri(target, GL.TEXTURE_MAG_FILTER, GL.NEAREST);
  }

  write(region: TextureRegion, data: NumberArray, start = 0): void {
    this.#state.edit(this);
    uploadData(this.#state.gl, this, region, data, start);
    this.counters.uploadedBytes += imageBytes(this.format, region.width, region.height);
  }

  writeImage(image: ImageBitmap, layer = 0): void {
    this.#state.edit(this);
    uploadImage(this.#state.gl, this, image, layer);
    this.counters.uploadedBytes += imageBytes(this.format, this.width, this.height);
  }

  // `generateMipmap` leaves the filter to the driver, and some average sRGB bytes as they are.
  generateMipmaps(): void {
    for (let level = 1; level < this.mipLevels; level++) {
      for (let layer = 0; layer < this.layers; layer++) {
        blit(this.#state.gl, this.view(level - 1, layer), this.view(level, layer));
      }
    }
  }

  protected createView(level: number, layer: number): GlView {
    return {
      texture: this,
      level,
      layer,
      width: levelSize(this.width, level),
      height: levelSize(this.height, level),
      assemblies: new Set(),
      framebuffers: new Map(),
      attach: (target) => this.#attach(target, level, layer),
    };
  }

  protected free(): void {
    this.views.forEach(destroyAssemblies);
    this.#state.gl.deleteTexture(this.handle);
    this.#state.gl.deleteRenderbuffer(this.#renderbuffer);
  }

  #attach(target: GLenum, level: number, layer: number): void {
    const { gl } = this.#state;
    const depthPoint = hasStencil(this.format) ? GL.DEPTH_STENCIL_ATTACHMENT : GL.DEPTH_ATTACHMENT;
    const point = isDepth(this.format) ? depthPoint : GL.COLOR_ATTACHMENT0;
    if (this.#renderbuffer) {
      gl.framebufferRenderbuffer(target, point, GL.RENDERBUFFER, this.#renderbuffer);
    } else if (this.dimension === '2d-array') {
      gl.framebufferTextureLayer(target, point, this.handle, level, layer);
    } else {
      gl.framebufferTexture2D(target, point, imageTarget(this, layer), this.handle, level);
    }
  }
}
