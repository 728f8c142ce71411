import { Assembly, type Part } from './assembly.ts';
import { GL } from './enums.ts';

/** An image that can be drawn to: a texture's view or a surface. */
export interface Attachment extends Part {
  readonly width: number;
  readonly height: number;
  /** By the depth attachment that goes with this one, if any. */
  readonly framebuffers: Map<Attachment | undefined, Framebuffer>;
  attach(target: GLenum): void;
}

class Framebuffer extends Assembly {
  readonly handle: WebGLFramebuffer;
  readonly #gl: WebGL2RenderingContext;

  constructor(gl: WebGL2RenderingContext, target: GLenum, first: Attachment, depth?: Attachment) {
    super(first.framebuffers, depth);
    this.#gl = gl;
    this.handle = gl.createFramebuffer();
    gl.bindFramebuffer(target, this.handle);
    for (const attachment of depth ? [first, depth] : [first]) {
      attachment.attach(target);
      this.include(attachment);
    }
  }

  protected free(): void {
    this.#gl.deleteFramebuffer(this.handle);
  }
}

export function bindFramebuffer(
  gl: WebGL2RenderingContext,
  target: GLenum,
  first: Attachment,
  depth?: Attachment,
): void {
  const framebuffer = first.framebuffers.get(depth) ?? new Framebuffer(gl, target, first, depth);
  gl.bindFramebuffer(target, framebuffer.handle);
}

/** Copies a whole image, averaging its samples or filtering it down, in linear light. */
export function blit(gl: WebGL2RenderingContext, from: Attachment, to: Attachment): void {
  bindFramebuffer(gl, GL.READ_FRAMEBUFFER, from);
  bindFramebuffer(gl, GL.DRAW_FRAMEBUFFER, to);
  const { width, height } = from;
  const filter = width === to.width && height === to.height ? GL.NEAREST : GL.LINEAR;
  gl.blitFramebuffer(0, 0, width, height, 0, 0, to.width, to.height, GL.COLOR_BUFFER_BIT, filter);
}
