import type { Pipeline, VertexFormat, VertexLayout } from '../pipeline.ts';
import { Assembly } from './assembly.ts';
import type { GlBuffer } from './buffer.ts';
import { GL } from './enums.ts';
import type { GlState } from './state.ts';

const attributeTypes: Record<VertexFormat, { size: number; type: GLenum }> = {
  float32: { size: 1, type: GL.FLOAT },
  float32x2: { size: 2, type: GL.FLOAT },
  float32x3: { size: 3, type: GL.FLOAT },
  float32x4: { size: 4, type: GL.FLOAT },
  uint32: { size: 1, type: GL.UNSIGNED_INT },
  uint8x4: { size: 4, type: GL.UNSIGNED_BYTE },
  unorm8x4: { size: 4, type: GL.UNSIGNED_BYTE },
  snorm8x4: { size: 4, type: GL.BYTE },
  uint16x4: { size: 4, type: GL.UNSIGNED_SHORT },
  unorm16x4: { size: 4, type: GL.UNSIGNED_SHORT },
  snorm16x4: { size: 4, type: GL.SHORT },
};

const noLayouts: readonly VertexLayout[] = [];

// A stride of 0 repeats one element on WebGPU, but means "tightly packed" to WebGL2.
const neverAdvance = 2 ** 30;

/** Remembers what it points at, so that a draw changes only the slots that differ. */
class VertexArray extends Assembly {
  readonly #state: GlState;
  readonly #handle: WebGLVertexArrayObject;
  readonly #layouts: readonly VertexLayout[];
  readonly #buffers: GlBuffer[] = [];
  readonly #offsets: number[] = [];
  #indices: GlBuffer | undefined;

  constructor(state: GlState, cache: Map<Pipeline, VertexArray>, pipeline: Pipeline) {
    super(cache, pipeline);
    const { gl } = (this.#state = state);
    this.#layouts = pipeline.options.vertexBuffers ?? noLayouts;
    this.#handle = gl.createVertexArray();
    state.bindVertexArray(this.#handle);
    for (const { attributes, stride, perInstance } of this.#layouts) {
      for (const { location } of attributes) {
        gl.enableVertexAttribArray(location);
        gl.vertexAttribDivisor(location, stride ? Number(!!perInstance) : neverAdvance);
      }
    }
  }

  bind({ buffers, offsets, indices }: VertexInput, indexed: boolean): boolean {
    this.#state.bindVertexArray(this.#handle);
    for (let slot = 0; slot < this.#layouts.length; slot++) {
      const buffer = buffers[slot];
      if (!buffer) return false;
      if (buffer !== this.#buffers[slot] || offsets[slot] !== this.#offsets[slot]) {
        this.#point(slot, buffer, offsets[slot]);
      }
    }
    if (indexed && indices && indices !== this.#indices) {
      this.#state.gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, indices.handle);
      this.include((this.#indices = indices));
    }
    return !indexed || !!indices;
  }

  protected free(): void {
    this.#state.gl.deleteVertexArray(this.#handle);
  }

  #point(slot: number, buffer: GlBuffer, start: number): void {
    const { gl } = this.#state;
    const { attributes, stride } = this.#layouts[slot];
    this.include((this.#buffers[slot] = buffer));
    this.#offsets[slot] = start;
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer.handle);
    for (let i = 0; i < attributes.length; i++) {
      const { location, format, offset } = attributes[i];
      const { size, type } = attributeTypes[format];
      if (format.startsWith('uint')) {
        gl.vertexAttribIPointer(location, size, type, stride, start + offset);
      } else {
        gl.vertexAttribPointer(location, size, type, type !== GL.FLOAT, stride, start + offset);
      }
    }
  }
}

/** The buffers that a pass has set, and a vertex array for each pipeline and first buffer. */
export class VertexInput {
  readonly buffers: (GlBuffer | undefined)[] = [];
  readonly offsets: number[] = [];
  indices: GlBuffer | undefined;
  readonly #state: GlState;
  readonly #arrays = new WeakMap<GlBuffer | Pipeline, Map<Pipeline, VertexArray>>();

  constructor(state: GlState) {
    this.#state = state;
  }

  /** Tells whether every buffer that the draw needs is set. */
  bind(pipeline: Pipeline, indexed: boolean): boolean {
    const owner = (pipeline.options.vertexBuffers?.length && this.buffers[0]) || pipeline;
    let cache = this.#arrays.get(owner);
    if (!cache) this.#arrays.set(owner, (cache = new Map()));
    const array = cache.get(pipeline) ?? new VertexArray(this.#state, cache, pipeline);
    return array.bind(this, indexed);
  }

  reset(): void {
    for (let i = 0; i < this.buffers.length; i++) this.buffers[i] = undefined;
    this.indices = undefined;
  }
}
