import source from '../../../shaders/debug-lines.wgsl';
import type { World } from '../../ecs/index.ts';
import {
  type BindingLayout,
  frameOf,
  type GpuBuffer,
  makeFinite,
  type PassContext,
  type PassHooks,
} from '../../render.ts';
import { Simulation } from '../physics/components.ts';

const layout: BindingLayout = [{ type: 'uniform' }];

/** Draws Rapier's own lines over the picture, so they show what it really simulates. */
export async function setUpColliders(context: PassContext, world: World): Promise<PassHooks> {
  const { device, format } = context;
  const { shared, uniform } = frameOf(context);
  await shared.programs.load([source]);
  const pipeline = shared.programs.pipeline(source, {
    bindings: [layout],
    vertexBuffers: [
      { stride: 12, attributes: [{ location: 0, format: 'float32x3', offset: 0 }] },
      { stride: 16, attributes: [{ location: 1, format: 'float32x4', offset: 0 }] },
    ],
    topology: 'line-list',
    color: { format },
  });
  const bindings = device.createBindings(layout, [uniform]);
  const buffers: GpuBuffer[] = [];

  function upload(slot: number, data: Float32Array): GpuBuffer {
    if (!(buffers[slot]?.byteLength >= data.byteLength)) {
      buffers[slot]?.destroy();
      buffers[slot] = device.createBuffer('vertex', data.byteLength * 2);
    }
    buffers[slot].write(0, makeFinite(data));
    return buffers[slot];
  }

  return {
    draw() {
      const lines = world.resources.find(Simulation)?.world.debugRender();
      if (!lines?.vertices.length) return;
      const [points, colors] = [upload(0, lines.vertices), upload(1, lines.colors)];
      const pass = device.beginPass({ label: 'colliders', color: context.picture.view() });
      pass.setPipeline(pipeline);
      pass.setBindings(0, bindings);
      pass.setVertexBuffer(0, points);
      pass.setVertexBuffer(1, colors);
      pass.draw(lines.vertices.length / 3);
      pass.end();
    },
    destroy() {
      for (const buffer of buffers) buffer.destroy();
    },
  };
}
