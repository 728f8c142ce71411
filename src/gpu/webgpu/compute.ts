import type { Compute, Kernel } from '../device.ts';
import type { BindingLayout, ShaderSource } from '../pipeline.ts';
import type { Binder, WebGpuBindings } from './bindings.ts';
import type { Frame } from './frame.ts';

function kernelOf(frame: Frame, layout: GPUBindGroupLayout, { name, wgsl }: ShaderSource): Kernel {
  const { gpu } = frame;
  const pipeline = gpu.createComputePipeline({
    label: name,
    layout: gpu.createPipelineLayout({ bindGroupLayouts: [layout] }),
    compute: { module: gpu.createShaderModule({ code: wgsl }), entryPoint: 'computeMain' },
  });
  return (bindings, x, y, z) => {
    const pass = frame.encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, (bindings as WebGpuBindings).handle);
    pass.dispatchWorkgroups(x, y, z);
    pass.end();
  };
}

/** Nothing in a browser whose shaders cannot both read and write a texture. */
export function computeOn(frame: Frame, binder: Binder): Compute | undefined {
  const features = navigator.gpu.wgslLanguageFeatures;
  if (!features?.has('readonly_and_readwrite_storage_textures')) return undefined;
  const kernels = new WeakMap<ShaderSource, Kernel>();
  return {
    kernel(source: ShaderSource, layout: BindingLayout): Kernel {
      const kernel = kernels.get(source) ?? kernelOf(frame, binder.layout(layout), source);
      kernels.set(source, kernel);
      return kernel;
    },
  };
}
