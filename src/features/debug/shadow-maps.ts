import type { BindingLayout, GpuBuffer, PassContext, PassHooks } from '../../render.ts';
import source from './debug-shadow-maps.wgsl';

const layout: BindingLayout = [
  { type: 'uniform' },
  { type: 'texture', sample: 'data', dimension: '2d-array' },
];
const TILES_GROUP = 0;
const MOST_COLUMNS = 9;

/** Shows each shadow map in use as a tile, in rows from the bottom left of the picture. */
export async function setUpShadowMaps(context: PassContext): Promise<PassHooks> {
  const { device, format } = context;
  const shader = await device.loadShader(source);
  const pipeline = device.createPipeline({ shader, bindings: [layout], color: { format } });
  /** One for each array of maps. */
  const uniforms: GpuBuffer[] = [];
  return {
    draw() {
      const { picture, shadowMaps } = context;
      const total = shadowMaps.reduce((sum, { inUse }) => sum + inUse, 0);
      if (total === 0) return;
      const columns = Math.min(total, MOST_COLUMNS);
      const side = Math.min(picture.height / 3, picture.width / columns);
      const pass = device.beginPass({ label: 'shadow maps', color: picture.view() });
      pass.setPipeline(pipeline);
      let first = 0;
      shadowMaps.forEach(({ texture, inUse }, i) => {
        const tiles = Float32Array.of(side / picture.width, side / picture.height, first, columns);
        const uniform = (uniforms[i] ??= device.createBuffer('uniform', tiles.byteLength));
        if (inUse === 0) return;
        uniform.write(0, tiles);
        pass.setBindings(TILES_GROUP, device.createBindings(layout, [uniform, texture]));
        pass.draw(inUse * 6);
        first += inUse;
      });
      pass.end();
    },
    destroy() {
      for (const uniform of uniforms) uniform.destroy();
    },
  };
}
