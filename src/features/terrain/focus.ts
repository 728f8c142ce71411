import type { View } from '../../render.ts';
import type { Clipmap } from './clipmap.ts';
import type { PlacedGround } from './ground.ts';

const point = new Float64Array(3);

/** Writes where a clipmap should be finest, in its cells: x, the viewing distance, and z. */
export function findFocus(
  out: Float32Array,
  { position, back, orthographic, halfHeight }: View,
  ground: PlacedGround,
  clipmap: Clipmap,
): void {
  for (let i = 0; i < 3; i++) point[i] = position[i];
  const above = Math.max(0, ground.clearance(point));
  // The ground under a camera is out of its sight, so the detail goes some way ahead.
  const ahead = orthographic ? above / Math.max(back[1], 0.2) : above;
  for (let i = 0; i < 3; i++) point[i] -= back[i] * ahead;
  const local = ground.toLocal(point);
  out[0] = (local[0] / ground.size[0] + 0.5) * clipmap.x.cells;
  out[1] = (orthographic ? halfHeight : above) / clipmap.metresPerCell;
  out[2] = (local[2] / ground.size[2] + 0.5) * clipmap.z.cells;
}
