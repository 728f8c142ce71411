import { Allocation, paddedSize } from '../allocation.ts';
import type { DeviceCounters } from '../device.ts';
import type { BufferUsage, GpuBuffer, NumberArray } from '../resources.ts';
import { destroyAssemblies, type Assembly, type Part } from './assembly.ts';
import { GL } from './enums.ts';
import type { GlState } from './state.ts';

export class GlBuffer extends Allocation implements GpuBuffer, Part {
  readonly handle: WebGLBuffer;
  readonly assemblies = new Set<Assembly>();
  readonly #gl: WebGL2RenderingContext;

  constructor(state: GlState, counters: DeviceCounters, usage: BufferUsage, byteLength: number) {
    super(counters, byteLength);
    const gl = (this.#gl = state.gl);
    this.handle = gl.createBuffer();
    // The first binding decides for good whether a buffer holds indices.
    const target = usage === 'index' ? GL.ELEMENT_ARRAY_BUFFER : GL.COPY_WRITE_BUFFER;
    if (usage === 'index') state.bindVertexArray(null);
    gl.bindBuffer(target, this.handle);
    const hint = usage === 'uniform' ? GL.DYNAMIC_DRAW : GL.STATIC_DRAW;
    gl.bufferData(target, paddedSize(byteLength), hint);
  }

  write(byteOffset: number, data: NumberArray, start = 0, count = data.length - start): void {
    // To WebGL2, a count of 0 means all the rest.
    if (!count) return;
    this.#gl.bindBuffer(GL.COPY_WRITE_BUFFER, this.handle);
    this.#gl.bufferSubData(GL.COPY_WRITE_BUFFER, byteOffset, data, start, count);
    this.counters.uploadedBytes += count * data.BYTES_PER_ELEMENT;
  }

  protected free(): void {
    destroyAssemblies(this);
    this.#gl.deleteBuffer(this.handle);
  }
}
