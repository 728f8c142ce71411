import type { Device, PassOptions } from '../gpu/device.ts';
import type { BindingLayout, Pipeline } from '../gpu/pipeline.ts';
import type {
  Bindings,
  BoundResource,
  BufferUsage,
  GpuBuffer,
  NumberArray,
} from '../gpu/resources.ts';

export type Warn = (code: string, message: string) => void;

export const transparentBlack = [0, 0, 0, 0] as const;

const over = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' } as const;
export const premultipliedOver = { color: over, alpha: over };

export function bufferOf(device: Device, usage: BufferUsage, data: NumberArray): GpuBuffer {
  const buffer = device.createBuffer(usage, data.byteLength);
  buffer.write(0, data);
  return buffer;
}

export function mipCount(width: number, height: number): number {
  return 32 - Math.clz32(Math.max(width, height));
}

/** Runs a pass that covers its target with the triangle of shaders/lib/screen.wgsl. */
export function drawScreen(
  device: Device,
  options: PassOptions,
  pipeline: Pipeline,
  first: Bindings,
  second?: Bindings,
): void {
  const pass = device.beginPass(options);
  pass.setPipeline(pipeline);
  pass.setBindings(0, first);
  if (second) pass.setBindings(1, second);
  pass.draw(3);
  pass.end();
}

/** Bindings that are made again only after one of their resources is replaced. */
export class BindingSlots {
  readonly #device: Device;
  readonly #layout: BindingLayout;
  readonly #resources: BoundResource[] = [];
  #bindings: Bindings | undefined;

  constructor(device: Device, layout: BindingLayout) {
    this.#device = device;
    this.#layout = layout;
  }

  set(binding: number, resource: BoundResource): void {
    if (this.#resources[binding] !== resource) this.#bindings = undefined;
    this.#resources[binding] = resource;
  }

  get bindings(): Bindings {
    return (this.#bindings ??= this.#device.createBindings(this.#layout, [...this.#resources]));
  }
}
