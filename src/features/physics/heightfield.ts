import { type Collider, Heightfield, HeightFieldFlags } from '@dimforge/rapier3d-compat';
import type { HeightfieldShape } from './components.ts';

const THINNEST = 0.001;

/** In metres: how far to look for a contact. Rapier visits every triangle within that. */
export const HEIGHTFIELD_REACH = 0.5;

export const isHeightfield = ({ shape }: Collider): boolean => shape instanceof Heightfield;

/** Rapier's shape for a terrain. It cuts each cell along the same diagonal as `heightAt` does. */
export function heightfieldOf(
  { heightmap: { columns, rows, samples }, size }: HeightfieldShape,
  stretch: readonly number[],
  warn: (message: string) => void,
): Heightfield | undefined {
  const [x, y, z] = size.map((extent, axis) => extent * stretch[axis * 4]);
  const largest = Math.max(...stretch.map(Math.abs));
  const isSheared = stretch.some((value, i) => i % 4 !== 0 && Math.abs(value) > largest * 1e-5);
  if (isSheared || !(x >= THINNEST && y >= 0 && z >= THINNEST)) {
    warn('A terrain that is mirrored, sheared or has no area cannot collide. Check its scale.');
    return undefined;
  }
  const flags = HeightFieldFlags.FIX_INTERNAL_EDGES;
  return new Heightfield(rows - 1, columns - 1, samples, { x, y, z }, flags);
}
