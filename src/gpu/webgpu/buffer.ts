import { Allocation, paddedSize } from '../allocation.ts';
import type { DeviceCounters } from '../device.ts';
import type { BufferUsage, GpuBuffer, NumberArray } from '../resources.ts';
import type { Frame } from './frame.ts';

export class WebGpuBuffer extends Allocation implements GpuBuffer {
  readonly handle: GPUBuffer;
  readonly #frame: Frame;

  constructor(frame: Frame, counters: DeviceCounters, usage: BufferUsage, byteLength: number) {
    super(counters, byteLength);
    const { VERTEX, INDEX, UNIFORM, COPY_DST } = GPUBufferUsage;
    this.#frame = frame;
    this.handle = frame.gpu.createBuffer({
      size: paddedSize(byteLength),
      usage: { vertex: VERTEX, index: INDEX, uniform: UNIFORM }[usage] | COPY_DST,
    });
  }

  write(byteOffset: number, data: NumberArray, start = 0, count = data.length - start): void {
    this.#frame.gpu.queue.writeBuffer(this.handle, byteOffset, data, start, count);
    this.counters.uploadedBytes += count * data.BYTES_PER_ELEMENT;
  }

  protected free(): void {
    this.#frame.retire(this.handle);
  }
}
