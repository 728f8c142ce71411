import type { Device, GpuBuffer } from '../../render.ts';

/** In the order that debug-meshes.wgsl numbers them. */
const PAINTS = ['white', 'normals', 'uvs', 'depth', 'clay'] as const;

// The `Fields` struct of that shader, in floats.
const PAINT_AT = 0;
export const DEPTH_RANGE_AT = 1;
const FIELDS_FLOATS = 8;

/** The uniform that has debug-meshes.wgsl draw with one paint. */
export function paintUniform(device: Device, paint: (typeof PAINTS)[number]): GpuBuffer {
  const fields = new Float32Array(FIELDS_FLOATS);
  fields[PAINT_AT] = PAINTS.indexOf(paint);
  const uniform = device.createBuffer('uniform', fields.byteLength);
  uniform.write(0, fields);
  return uniform;
}
