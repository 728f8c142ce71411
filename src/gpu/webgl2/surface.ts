import { resizeCanvas } from '../allocation.ts';
import type { Surface } from '../device.ts';
import { destroyAssemblies, type Assembly } from './assembly.ts';
import { GL } from './enums.ts';
import { bindFramebuffer, type Attachment } from './framebuffer.ts';

/**
 * Browsers allow few WebGL contexts. So a surface is drawn offscreen in the shared one, and goes
 * to its own canvas by way of the context's hidden canvas.
 */
export class GlSurface implements Surface, Attachment {
  readonly canvas = document.createElement('canvas');
  readonly format = 'rgba8unorm';
  readonly assemblies = new Set<Assembly>();
  readonly framebuffers: Attachment['framebuffers'] = new Map();
  width = 0;
  height = 0;
  readonly #gl: WebGL2RenderingContext;
  readonly #maxSize: number;
  readonly #surfaces: Set<GlSurface>;
  readonly #image: WebGLRenderbuffer;
  readonly #output = this.canvas.getContext('2d');

  /** `surfaces` holds every live surface of the context. */
  constructor(gl: WebGL2RenderingContext, maxSize: number, surfaces: Set<GlSurface>) {
    this.#gl = gl;
    this.#maxSize = maxSize;
    this.#surfaces = surfaces.add(this);
    this.#image = gl.createRenderbuffer();
    this.resize(this.canvas.width, this.canvas.height);
  }

  resize(width: number, height: number): void {
    const { canvas } = this;
    resizeCanvas(canvas, width, height, this.#maxSize);
    if (canvas.width === this.width && canvas.height === this.height) return;
    this.width = canvas.width;
    this.height = canvas.height;
    this.#gl.bindRenderbuffer(GL.RENDERBUFFER, this.#image);
    this.#gl.renderbufferStorage(GL.RENDERBUFFER, GL.RGBA8, this.width, this.height);
    this.#fitHiddenCanvas();
  }

  attach(target: GLenum): void {
    this.#gl.framebufferRenderbuffer(target, GL.COLOR_ATTACHMENT0, GL.RENDERBUFFER, this.#image);
  }

  present(): void {
    const gl = this.#gl;
    const { width, height } = this;
    // After a loss the canvas keeps its last picture.
    if (!this.#output || gl.isContextLost() || !this.#surfaces.has(this)) return;
    bindFramebuffer(gl, GL.READ_FRAMEBUFFER, this);
    gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, null);
    // Our row 0 is the top one, and the hidden canvas's is the bottom one.
    const top = gl.drawingBufferHeight;
    const bottom = top - height;
    gl.blitFramebuffer(0, 0, width, height, 0, top, width, bottom, GL.COLOR_BUFFER_BIT, GL.NEAREST);
    this.#output.globalCompositeOperation = 'copy';
    this.#output.drawImage(gl.canvas, 0, 0, width, height, 0, 0, width, height);
  }

  destroy(): void {
    destroyAssemblies(this);
    this.#gl.deleteRenderbuffer(this.#image);
    this.#surfaces.delete(this);
    this.#fitHiddenCanvas();
  }

  /** Resizing it for each surface in turn would cost more than the copy. */
  #fitHiddenCanvas(): void {
    const surfaces = [...this.#surfaces];
    const width = Math.max(...surfaces.map((surface) => surface.width));
    const height = Math.max(...surfaces.map((surface) => surface.height));
    resizeCanvas(this.#gl.canvas, width, height, this.#maxSize);
  }
}
