import source from '../../../shaders/debug-shadow-maps.wgsl';
import {
  type BindingLayout,
  BindingSlots,
  frameOf,
  type GpuBuffer,
  type PassContext,
  type PassHooks,
} from '../../render.ts';

const layout: BindingLayout = [
  { type: 'uniform' },
  { type: 'texture', sample: 'data', dimension: '2d-array' },
];
const MOST_COLUMNS = 9;

/** Shows each shadow map in use as a tile, in rows from the bottom left of the picture. */
export async function setUpShadowMaps(context: PassContext): Promise<PassHooks> {
  const { device, format } = context;
  const frame = frameOf(context);
  const { programs } = frame.shared;
  await programs.load([source]);
  const pipeline = programs.pipeline(source, { bindings: [layout], color: { format } });
  /** One for each array of maps. */
  const arrays: { uniform: GpuBuffer; slots: BindingSlots }[] = [];
  const tiles = new Float32Array(4);

  return {
    draw() {
      const all = frame.gpuScene?.shadowMaps ?? [];
      const total = all.reduce((sum, { inUse }) => sum + inUse, 0);
      if (total === 0) return;
      const columns = Math.min(total, MOST_COLUMNS);
      const side = Math.min(frame.height / 3, frame.width / columns);
      const pass = device.beginPass({ label: 'shadow maps', color: context.picture.view() });
      pass.setPipeline(pipeline);
      for (let i = 0, first = 0; i < all.length; first += all[i++].inUse) {
        const { uniform, slots } = (arrays[i] ??= {
          uniform: device.createBuffer('uniform', tiles.byteLength),
          slots: new BindingSlots(device, layout),
        });
        if (all[i].inUse === 0) continue;
        tiles.set([side / frame.width, side / frame.height, first, columns]);
        uniform.write(0, tiles);
        slots.set(0, uniform);
        slots.set(1, all[i].texture);
        pass.setBindings(0, slots.bindings);
        pass.draw(all[i].inUse * 6);
      }
      pass.end();
    },
    destroy() {
      for (const { uniform } of arrays) uniform.destroy();
    },
  };
}
