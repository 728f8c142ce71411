import { BitSet } from '../bit-set.ts';

export type Kernel = (data: never, indices: Uint32Array, start: number, end: number) => void;

/** A storage as it crosses to a worker. */
export interface SharedStorage {
  readonly words: Int32Array;
  readonly columns: Readonly<Record<string, unknown>> | undefined;
}

/** The entities of one run. Every thread that has it takes chunks until none are left. */
export interface Chunks {
  indices: Uint32Array;
  count: number;
  readonly size: number;
  /** Holds the number of the next chunk. */
  readonly cursor: Int32Array;
}

export interface Job {
  readonly system: string;
  readonly storages: Readonly<Record<string, SharedStorage>>;
  readonly resources: Readonly<Record<string, unknown>>;
  readonly chunks: Chunks;
}

export interface Failure {
  readonly chunk: number;
  readonly error: unknown;
}

/** A chunk that throws does not stop the rest, so one thread and many leave the same values. */
export function runChunks(kernel: Kernel, data: unknown, chunks: Chunks): Failure | undefined {
  const { indices, count, size, cursor } = chunks;
  let failure: Failure | undefined;
  for (let chunk; (chunk = Atomics.add(cursor, 0, 1)) * size < count;) {
    try {
      kernel(data as never, indices, chunk * size, Math.min(count, (chunk + 1) * size));
    } catch (error) {
      failure ??= { chunk, error };
    }
  }
  return failure;
}

/** The kernel's data on a worker. */
export function dataOf({ storages, resources }: Job): Record<string, unknown> {
  const data = { ...resources };
  for (const [key, { words, columns }] of Object.entries(storages)) {
    const mask = Object.assign(new BitSet(), { words });
    data[key] = { columns, containsIndex: (index: number) => mask.has(index) };
  }
  return data;
}
