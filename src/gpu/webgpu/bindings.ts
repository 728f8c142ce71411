import { paddedSize } from '../allocation.ts';
import type { BindingLayout } from '../pipeline.ts';
import type { Bindings, BoundResource, Sampler } from '../resources.ts';
import { WebGpuBuffer } from './buffer.ts';
import { WebGpuTexture } from './texture.ts';

export interface WebGpuSampler extends Sampler {
  readonly handle: GPUSampler;
}

export interface WebGpuBindings extends Bindings {
  readonly handle: GPUBindGroup;
}

function layoutEntry(entry: BindingLayout[number], binding: number): GPUBindGroupLayoutEntry {
  const { VERTEX, FRAGMENT, COMPUTE } = GPUShaderStage;
  const visibility = {
    vertex: VERTEX,
    fragment: FRAGMENT,
    compute: COMPUTE,
    both: VERTEX | FRAGMENT,
  };
  const common = { binding, visibility: visibility[entry.stage ?? 'both'] };
  if (entry.type === 'uniform') return { ...common, buffer: {} };
  if (entry.type === 'storage-texture') {
    return { ...common, storageTexture: { format: 'r32float', access: 'read-write' } };
  }
  if (entry.type !== 'texture') {
    return { ...common, sampler: { type: entry.type === 'sampler' ? 'filtering' : 'comparison' } };
  }
  const sampleType = entry.sample === 'data' ? 'unfilterable-float' : entry.sample;
  return { ...common, texture: { sampleType, viewDimension: entry.dimension } };
}

function nativeResource(resource: BoundResource): GPUBindingResource {
  if (resource instanceof WebGpuTexture) return resource.sampledView;
  if (resource instanceof WebGpuBuffer) return { buffer: resource.handle };
  if (!('buffer' in resource)) return (resource as WebGpuSampler).handle;
  const buffer = (resource.buffer as WebGpuBuffer).handle;
  return { buffer, offset: resource.byteOffset, size: paddedSize(resource.byteLength) };
}

/** Makes bind groups, and one native layout for each layout object. */
export class Binder {
  readonly #gpu: GPUDevice;
  readonly #layouts = new WeakMap<BindingLayout, GPUBindGroupLayout>();

  constructor(gpu: GPUDevice) {
    this.#gpu = gpu;
  }

  layout(layout: BindingLayout): GPUBindGroupLayout {
    const handle =
      this.#layouts.get(layout) ??
      this.#gpu.createBindGroupLayout({ entries: layout.map(layoutEntry) });
    this.#layouts.set(layout, handle);
    return handle;
  }

  bind(layout: BindingLayout, resources: BoundResource[]): WebGpuBindings {
    const handle = this.#gpu.createBindGroup({
      layout: this.layout(layout),
      entries: resources.map((each, binding) => ({ binding, resource: nativeResource(each) })),
    });
    return { resources, handle };
  }
}
