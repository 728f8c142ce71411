// The views that draw the meshes again, in place of the picture.
import {
  frameOf,
  makeFinite,
  type PassContext,
  passDepthFormat,
  type PassFrame,
  type PassHooks,
  type PassOptions,
  transparentBlack,
} from '../../render.ts';
import { DebugMeshes } from './debug-meshes.ts';
import { Wires } from './wires.ts';

const BLACK = [0, 0, 0, 1] as const;

/** Writes the camera's forward axis, and how near and far along it the content lies. */
function measureDepth(out: Float32Array, { camera, gpuScene }: PassFrame): Float32Array {
  const extent = gpuScene?.scene.instances.extent;
  let [nearest, farthest] = [0, 0];
  for (let axis = 0; extent && axis < 3; axis++) {
    const forward = (out[axis] = -camera.back[axis]);
    const low = (extent[axis] - camera.position[axis]) * forward;
    const high = (extent[axis + 3] - camera.position[axis]) * forward;
    nearest += Math.min(low, high);
    farthest += Math.max(low, high);
  }
  farthest = Math.min(farthest, camera.far);
  // Else a camera amid the content would spend most of the shades on its first metres.
  out[3] = Math.max(nearest, camera.near, Math.min(farthest / 6, 3));
  out[4] = Math.max(farthest, out[3] * 1.01);
  return makeFinite(out);
}

export async function setUpSurfaces(
  context: PassContext,
  mode: 'normals' | 'uvs' | 'depth' | 'wireframe',
): Promise<PassHooks> {
  const frame = frameOf(context);
  const { device, format } = context;
  const depth = context.target({ format: passDepthFormat });
  const hasWires = mode === 'wireframe';
  const surfaces = new DebugMeshes(frame, hasWires ? 'clay' : mode, {
    format,
    // Pushed back, so that they hide only the lines behind them.
    depth: { compare: 'less', write: true, ...(hasWires && { bias: 4, slopeBias: 1.5 }) },
  });
  const lines = { format, depth: { compare: 'less-equal', write: false } } as const;
  const wires = hasWires
    ? new Wires(frame, 'white', { ...lines, topology: 'line-list' })
    : undefined;
  const range = new Float32Array(5);
  const options: { -readonly [Key in keyof PassOptions]: PassOptions[Key] } = {
    label: 'debug view',
    clearDepth: 1,
    clearStencil: 0,
  };
  await surfaces.load();
  return {
    draw() {
      if (mode === 'depth') surfaces.uniform.write(4, measureDepth(range, frame));
      // An overlay must not hide the scene beneath it.
      const isSeeThrough = (frame.gpuScene?.scene.look.background?.[3] ?? 1) < 1;
      options.clearColor = isSeeThrough ? transparentBlack : BLACK;
      options.color = context.picture.view();
      options.depth = depth.texture.view();
      const pass = device.beginPass(options);
      surfaces.draw(pass);
      wires?.draw(pass);
      pass.end();
    },
    destroy() {
      surfaces.destroy();
      wires?.destroy();
    },
  };
}
