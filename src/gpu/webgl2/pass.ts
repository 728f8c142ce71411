import type { BaseDevice } from '../base-device.ts';
import type { Pass, PassOptions } from '../device.ts';
import { bindResources, type GlBindings } from './bindings.ts';
import type { GlBuffer } from './buffer.ts';
import { GL, comparisons } from './enums.ts';
import { bindFramebuffer, blit } from './framebuffer.ts';
import type { GlPipeline } from './pipeline.ts';
import type { GlState, Setting } from './state.ts';
import type { GlSurface } from './surface.ts';
import type { GlView } from './texture.ts';
import { VertexInput } from './vertex-input.ts';

/** One object serves every pass of a device in turn. */
export class GlPass implements Pass {
  readonly #device: BaseDevice;
  readonly #state: GlState;
  readonly #gl: WebGL2RenderingContext;
  readonly #input: VertexInput;
  readonly #groups: (GlBindings | undefined)[] = [];
  /** Write masks apply to clearing too, unlike on WebGPU. */
  readonly #unmasked: Setting[];
  #color: GlView | GlSurface | undefined;
  #resolve: GlView | undefined;
  #pipeline: GlPipeline | undefined;
  #indexType: GLenum = GL.UNSIGNED_SHORT;
  #stencilReference = 0;
  #scissored = false;

  constructor(device: BaseDevice, state: GlState) {
    this.#device = device;
    this.#state = state;
    this.#gl = state.gl;
    this.#input = new VertexInput(state);
    this.#unmasked = [
      state.setting('colorMask', true, true, true, true),
      state.setting('depthMask', true),
      state.setting('stencilMask', 255),
    ];
  }

  begin(options: PassOptions): this {
    const color = (this.#color = options.color as GlView | GlSurface | undefined);
    const depth = options.depth as GlView | undefined;
    const first = color ?? depth;
    if (!first) throw new Error(`The pass "${options.label}" has nothing to draw to.`);
    this.#resolve = options.resolve as GlView | undefined;
    bindFramebuffer(this.#gl, GL.FRAMEBUFFER, first, color && depth);
    this.setViewport(0, 0, first.width, first.height);
    this.#clear(options);
    return this;
  }

  setPipeline(pipeline: GlPipeline): void {
    if (pipeline === this.#pipeline) return;
    this.#pipeline = pipeline;
    this.#state.apply(pipeline.settings);
    this.setStencilReference(this.#stencilReference);
  }

  setBindings(group: number, bindings: GlBindings): void {
    this.#groups[group] = bindings;
  }

  setVertexBuffer(slot: number, buffer: GlBuffer, byteOffset = 0): void {
    this.#input.buffers[slot] = buffer;
    this.#input.offsets[slot] = byteOffset;
  }

  setIndexBuffer(buffer: GlBuffer, format: 'uint16' | 'uint32'): void {
    this.#input.indices = buffer;
    this.#indexType = format === 'uint16' ? GL.UNSIGNED_SHORT : GL.UNSIGNED_INT;
  }

  setViewport(x: number, y: number, width: number, height: number): void {
    this.#gl.viewport(x, y, width, height);
  }

  setScissor(x: number, y: number, width: number, height: number): void {
    if (!this.#scissored) this.#gl.enable(GL.SCISSOR_TEST);
    this.#scissored = true;
    this.#gl.scissor(x, y, Math.max(0, width), Math.max(0, height));
  }

  setStencilReference(value: number): void {
    this.#stencilReference = value;
    const stencil = this.#pipeline?.options.depth?.stencil;
    if (!stencil) return;
    this.#gl.stencilFunc(comparisons[stencil.compare ?? 'always'], value, stencil.readMask ?? 255);
  }

  draw(vertexCount: number, instanceCount = 1): void {
    const pipeline = this.#prepare(vertexCount, instanceCount, false);
    if (pipeline) this.#gl.drawArraysInstanced(pipeline.mode, 0, vertexCount, instanceCount);
  }

  drawIndexed(indexCount: number, instanceCount = 1): void {
    const pipeline = this.#prepare(indexCount, instanceCount, true);
    if (!pipeline) return;
    this.#gl.drawElementsInstanced(pipeline.mode, indexCount, this.#indexType, 0, instanceCount);
  }

  end(): void {
    if (this.#scissored) this.#gl.disable(GL.SCISSOR_TEST);
    if (this.#color && this.#resolve) blit(this.#gl, this.#color, this.#resolve);
    this.#color = this.#resolve = this.#pipeline = undefined;
    this.#scissored = false;
    this.#stencilReference = 0;
    for (let i = 0; i < this.#groups.length; i++) this.#groups[i] = undefined;
    this.#input.reset();
  }

  #clear({ color, depth, clearColor, clearDepth, clearStencil }: PassOptions): void {
    const gl = this.#gl;
    this.#state.apply(this.#unmasked);
    if (color && clearColor) {
      const integers = 'texture' in color && color.texture.format.endsWith('uint');
      if (integers) gl.clearBufferuiv(GL.COLOR, 0, clearColor);
      else gl.clearBufferfv(GL.COLOR, 0, clearColor);
    }
    const depthBit = clearDepth === undefined ? 0 : GL.DEPTH_BUFFER_BIT;
    const stencilBit = clearStencil === undefined ? 0 : GL.STENCIL_BUFFER_BIT;
    if (!depth || !(depthBit | stencilBit)) return;
    gl.clearDepth(clearDepth ?? 1);
    gl.clearStencil(clearStencil ?? 0);
    gl.clear(depthBit | stencilBit);
  }

  /** Binds all that a draw needs and counts it. Returns no pipeline if there is nothing to draw. */
  #prepare(vertexCount: number, instanceCount: number, indexed: boolean): GlPipeline | undefined {
    const pipeline = this.#pipeline;
    if (!pipeline?.program || !vertexCount || !instanceCount) return undefined;
    const { program, options } = pipeline;
    this.#state.useProgram(program.handle);
    if (
      !bindResources(this.#state, program, this.#groups) ||
      !this.#input.bind(pipeline, indexed)
    ) {
      this.#device.report(`A draw with ${options.shader.source.name} lacks bindings or a buffer.`);
      return undefined;
    }
    this.#device.countDraw(options.topology, vertexCount, instanceCount);
    return pipeline;
  }
}
