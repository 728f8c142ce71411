import type { World } from '../../ecs/index.ts';
import { makeFinite } from '../../math/index.ts';
import type { BindingLayout, GpuBuffer, PassContext, PassHooks } from '../../render.ts';
import { Simulation } from '../physics/components.ts';
import source from './debug-lines.wgsl';

const CAMERA_GROUP = 0;
const POINT_SLOT = 0;
const COLOR_SLOT = 1;

const layout: BindingLayout = [{ type: 'uniform' }];

/** Draws Rapier's own lines over the picture, so they show what it really simulates. */
export async function setUpColliders(context: PassContext, world: World): Promise<PassHooks> {
  const { device, format, camera } = context;
  const pipeline = device.createPipeline({
    shader: await device.loadShader(source),
    bindings: [layout],
    vertexBuffers: [
      { stride: 12, attributes: [{ location: 0, format: 'float32x3', offset: 0 }] },
      { stride: 16, attributes: [{ location: 1, format: 'float32x4', offset: 0 }] },
    ],
    topology: 'line-list',
    color: { format },
  });
  const uniform = device.createBuffer('uniform', camera.viewProjection.byteLength);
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
      const [points, colors] = [
        upload(POINT_SLOT, lines.vertices),
        upload(COLOR_SLOT, lines.colors),
      ];
      uniform.write(0, camera.viewProjection);
      const pass = device.beginPass({ label: 'colliders', color: context.picture.view() });
      pass.setPipeline(pipeline);
      pass.setBindings(CAMERA_GROUP, bindings);
      pass.setVertexBuffer(POINT_SLOT, points);
      pass.setVertexBuffer(COLOR_SLOT, colors);
      pass.draw(lines.vertices.length / 3);
      pass.end();
    },
    destroy() {
      for (const buffer of [uniform, ...buffers]) buffer.destroy();
    },
  };
}
