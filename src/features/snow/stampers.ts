import type {
  BindingLayout,
  BoundResource,
  Device,
  DrawContext,
  GpuBuffer,
  Pipeline,
  ShaderSource,
  Texture,
} from '../../render.ts';
import type { Stamper } from './stamp-map.ts';

const BATCH_GROUP = 0;
const WORKGROUP_SIDE = 8;

const computeLayout: BindingLayout = [
  { type: 'uniform', stage: 'compute' },
  { type: 'storage-texture', stage: 'compute' },
];

export function computingStamper(
  device: Device,
  compute: NonNullable<Device['compute']>,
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
  gpu: DrawContext,
  source: ShaderSource,
  target: Texture,
  layout: BindingLayout,
  resources: BoundResource[],
): Stamper {
  const { device } = gpu;
  function blending(operation: 'max' | 'reverse-subtract'): Pipeline {
    const equation = { srcFactor: 'one', dstFactor: 'one', operation } as const;
    const color = { format: target.format, blend: { color: equation, alpha: equation } };
    return gpu.pipeline(source, { bindings: [layout], color });
  }
  const [marking, fading] = [blending('max'), blending('reverse-subtract')];
  const bindings = device.createBindings(layout, resources);
  const options = { label: source.name, color: target.view() };
  return ({ count, fades }) => {
    const pass = device.beginPass(options);
    pass.setPipeline(fades ? fading : marking);
    pass.setBindings(BATCH_GROUP, bindings);
    pass.draw(count * 6);
    pass.end();
  };
}
