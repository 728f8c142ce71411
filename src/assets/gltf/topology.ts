import type { Topology } from '../../gpu/pipeline.ts';
import { Refusal } from './json.ts';
import type { Budget } from './limits.ts';

interface Mode {
  readonly topology: Topology;
  /** The indices in a list made from `n` vertices. */
  length(n: number): number;
  /** Which of the `n` vertices comes at place `i` of the list. Absent for a list. */
  pick?(i: number, n: number): number;
}

function stripCorner(i: number): number {
  const triangle = Math.floor(i / 3);
  const corner = i % 3;
  // Every other triangle is turned over, so that all face the same way.
  return triangle + (triangle % 2 && corner ? 3 - corner : corner);
}

/** By glTF's mode number: points, lines, loop, line strip, triangles, strip, fan. */
const modes: readonly Mode[] = [
  { topology: 'point-list', length: (n) => n },
  { topology: 'line-list', length: (n) => n - (n % 2) },
  { topology: 'line-list', length: (n) => (n > 1 ? n * 2 : 0), pick: (i, n) => ((i + 1) >> 1) % n },
  { topology: 'line-list', length: (n) => (n - 1) * 2, pick: (i) => (i + 1) >> 1 },
  { topology: 'triangle-list', length: (n) => n - (n % 3) },
  { topology: 'triangle-list', length: (n) => (n - 2) * 3, pick: stripCorner },
  {
    topology: 'triangle-list',
    length: (n) => (n - 2) * 3,
    pick: (i) => (i % 3 ? Math.floor(i / 3) + (i % 3) : 0),
  },
];

/** Turns any primitive mode into a checked list of whole points, lines or triangles. */
export function toList(
  modeNumber: number,
  given: Uint32Array | undefined,
  vertexCount: number,
  budget: Budget,
): { topology: Topology; indices?: Uint32Array } {
  const mode = modes.at(modeNumber);
  if (!mode) throw new Refusal(`a mesh has the unknown primitive mode ${modeNumber}.`);
  const stray = given?.find((index) => index >= vertexCount);
  if (stray !== undefined) {
    throw new Refusal(`index ${stray} is out of range in a mesh of ${vertexCount} vertices.`);
  }
  const { topology, pick } = mode;
  const count = given?.length ?? vertexCount;
  const length = Math.max(0, mode.length(count));
  if (!pick && length === count) return { topology, indices: given };
  budget.spend(length * 4);
  const indices = new Uint32Array(length);
  for (let i = 0; i < length; i++) {
    const place = pick ? pick(i, count) : i;
    indices[i] = given ? given[place] : place;
  }
  return { topology, indices };
}

/** Renumbers `indices` from 0, in place, and returns the old number of each new vertex. */
export function renumber(indices: Uint32Array): Uint32Array {
  const renumbered = new Map<number, number>();
  indices.forEach((old, i) => {
    indices[i] = renumbered.get(old) ?? renumbered.size;
    renumbered.set(old, indices[i]);
  });
  return Uint32Array.from(renumbered.keys());
}
