import type { BaseDevice } from '../base-device.ts';
import type { Pass, PassOptions } from '../device.ts';
import { levelSize } from '../formats.ts';
import type { WebGpuBindings } from './bindings.ts';
import type { WebGpuBuffer } from './buffer.ts';
import { describePass } from './pass-descriptor.ts';
import type { WebGpuPipeline } from './pipeline.ts';

function within(value: number, limit: number): number {
  return Math.max(0, Math.min(limit, value));
}

/** One object serves every pass of a device in turn. */
export class WebGpuPass implements Pass {
  readonly #device: BaseDevice;
  #encoder: GPURenderPassEncoder | undefined;
  #pipeline: WebGpuPipeline | undefined;
  #width = 0;
  #height = 0;

  constructor(device: BaseDevice) {
    this.#device = device;
  }

  begin(commands: GPUCommandEncoder, options: PassOptions): this {
    this.#encoder = commands.beginRenderPass(describePass(options));
    const target = options.color ?? options.depth;
    if (target) {
      const size = 'canvas' in target ? target.canvas : target.texture;
      const level = 'level' in target ? target.level : 0;
      this.#width = levelSize(size.width, level);
      this.#height = levelSize(size.height, level);
    }
    return this;
  }

  setPipeline(pipeline: WebGpuPipeline): void {
    if (pipeline === this.#pipeline) return;
    this.#pipeline = pipeline;
    if (pipeline.handle) this.#encoder?.setPipeline(pipeline.handle);
  }

  setBindings(group: number, bindings: WebGpuBindings): void {
    this.#encoder?.setBindGroup(group, bindings.handle);
  }

  setVertexBuffer(slot: number, buffer: WebGpuBuffer, byteOffset = 0): void {
    this.#encoder?.setVertexBuffer(slot, buffer.handle, byteOffset);
  }

  setIndexBuffer(buffer: WebGpuBuffer, format: GPUIndexFormat): void {
    this.#encoder?.setIndexBuffer(buffer.handle, format);
  }

  setViewport(x: number, y: number, width: number, height: number): void {
    this.#encoder?.setViewport(x, y, width, height, 0, 1);
  }

  setScissor(x: number, y: number, width: number, height: number): void {
    // WebGPU refuses a rectangle that reaches outside the target.
    const left = within(x, this.#width);
    const top = within(y, this.#height);
    const innerWidth = within(x + width - left, this.#width - left);
    const innerHeight = within(y + height - top, this.#height - top);
    this.#encoder?.setScissorRect(left, top, innerWidth, innerHeight);
  }

  setStencilReference(value: number): void {
    this.#encoder?.setStencilReference(value);
  }

  draw(vertexCount: number, instanceCount = 1): void {
    if (this.#counts(vertexCount, instanceCount)) this.#encoder?.draw(vertexCount, instanceCount);
  }

  drawIndexed(indexCount: number, instanceCount = 1): void {
    if (this.#counts(indexCount, instanceCount)) {
      this.#encoder?.drawIndexed(indexCount, instanceCount);
    }
  }

  end(): void {
    this.#encoder?.end();
    this.#encoder = this.#pipeline = undefined;
  }

  /** Counts a draw, unless it would draw nothing. */
  #counts(vertexCount: number, instanceCount: number): boolean {
    if (!this.#pipeline?.handle || !vertexCount || !instanceCount) return false;
    this.#device.countDraw(this.#pipeline.options.topology, vertexCount, instanceCount);
    return true;
  }
}
