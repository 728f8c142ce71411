import type {
  BindingLayout,
  BlendEquation,
  BoundResource,
  Compute,
  Device,
  GpuBuffer,
  Pipeline,
  ShaderSource,
  Shared,
  Texture,
} from '../../render.ts';
import type { Stamper } from './stamp-map.ts';

const WORKGROUP_SIDE = 8;

const computeLayout: BindingLayout = [
  { type: 'uniform', stage: 'compute' },
  { type: 'storage-texture', stage: 'compute' },
];

export function computingStamper(
  device: Device,
  compute: Compute,
  source: ShaderSource,
  target: Texture,
  buffer: GpuBuffer,
): Stamper {
  const kernel = compute.kernel(source, computeLayout);
  const bindings = device.createBindings(computeLayout, [buffer, target]);
  return ({ width, height, count }) =>
    kernel(bindings, Math.ceil(width / WORKGROUP_SIDE), Math.ceil(height / WORKGROUP_SIDE), count);
}

export function drawingStamper(
  { device, programs }: Shared,
  source: ShaderSource,
  target: Texture,
  layout: BindingLayout,
  resources: BoundResource[],
): Stamper {
  function blending(operation: BlendEquation['operation']): Pipeline {
    const equation = { srcFactor: 'one', dstFactor: 'one', operation } as const;
    const color = { format: target.format, blend: { color: equation, alpha: equation } };
    return programs.pipeline(source, { bindings: [layout], color });
  }
  const [marking, fading] = [blending('max'), blending('reverse-subtract')];
  const bindings = device.createBindings(layout, resources);
  const options = { label: source.name, color: target.view() };
  return ({ count, fades }) => {
    const pass = device.beginPass(options);
    pass.setPipeline(fades ? fading : marking);
    pass.setBindings(0, bindings);
    pass.draw(count * 6);
    pass.end();
  };
}
