// The views that draw the meshes again, in place of the picture.
import { makeFinite } from '../../math/index.ts';
import type { PassContext, PassHooks, RenderScene, View } from '../../render.ts';
import { DEPTH_RANGE_AT, paintUniform } from './paints.ts';
import wgsl from './debug-meshes.wgsl';

const BLACK = [0, 0, 0, 1] as const;
const TRANSPARENT = [0, 0, 0, 0] as const;

/** The camera's forward axis, and how near and far along it the content lies. */
function depthRange(camera: View, scene: RenderScene): Float32Array {
  const extent = new Float32Array(6);
  const forward = camera.back.map((part) => -part);
  let nearest = 0;
  let farthest = 0;
  scene.bounds(extent);
  for (let axis = 0; axis < 3; axis++) {
    const low = (extent[axis] - camera.position[axis]) * forward[axis];
    const high = (extent[axis + 3] - camera.position[axis]) * forward[axis];
    nearest += Math.min(low, high);
    farthest += Math.max(low, high);
  }
  farthest = Math.min(farthest, camera.far);
  // Else a camera amid the content would spend most of the shades on its first metres.
  nearest = Math.max(nearest, camera.near, Math.min(farthest / 6, 3));
  return makeFinite(Float32Array.of(...forward, nearest, Math.max(farthest, nearest * 1.01)));
}

export async function setUpSurfaces(
  context: PassContext,
  mode: 'normals' | 'uvs' | 'depth' | 'wireframe',
  scene: RenderScene,
): Promise<PassHooks> {
  const { device } = context;
  const depth = await context.depth();
  const hasWires = mode === 'wireframe';
  const paint = paintUniform(device, hasWires ? 'clay' : mode);
  const white = paintUniform(device, 'white');
  const surfaces = await context.meshes({
    wgsl,
    uniform: paint,
    seeThrough: true,
    // Pushed back, so that they hide only the lines behind them.
    depth: { compare: 'less', write: true, ...(hasWires && { bias: 4, slopeBias: 1.5 }) },
  });
  const wires = hasWires
    ? await context.meshes({
        wgsl,
        uniform: white,
        seeThrough: true,
        edges: true,
        depth: { compare: 'less-equal', write: false },
      })
    : undefined;
  return {
    draw() {
      if (mode === 'depth') paint.write(DEPTH_RANGE_AT * 4, depthRange(context.camera, scene));
      // An overlay must not hide the scene beneath it.
      const isSeeThrough = (scene.look.background?.[3] ?? 1) < 1;
      const pass = device.beginPass({
        label: 'debug view',
        color: context.picture.view(),
        depth: depth.texture.view(),
        clearColor: isSeeThrough ? TRANSPARENT : BLACK,
        clearDepth: 1,
        clearStencil: 0,
      });
      surfaces.draw(pass);
      wires?.draw(pass);
      pass.end();
    },
    destroy() {
      paint.destroy();
      white.destroy();
    },
  };
}
