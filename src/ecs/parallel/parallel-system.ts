import type { ComponentType } from '../component.ts';
import { capacityFor, type NumberArray, shared } from '../grow.ts';
import type { Join } from '../join.ts';
import type { OptionalResource, ResourceType } from '../resources.ts';
import { MaskedStorage } from '../storage.ts';
import { TableStorage } from '../storages/columns.ts';
import {
  type NoAccess,
  system,
  type System,
  type SystemData,
  type SystemDeclaration,
} from '../system.ts';
import { type Chunks, type Job, type Kernel, runChunks, type SharedStorage } from './job.ts';

type Readable = ComponentType | ResourceType<unknown, unknown> | OptionalResource<unknown, unknown>;
type ParallelRead = Readonly<Record<string, Readable>>;
type ParallelWrite = Readonly<Record<string, ComponentType<{ readonly columns: unknown }>>>;

/** Of a storage, a worker has only the columns and the membership. */
type KernelData<Data> = {
  readonly [K in keyof Data]: Data[K] extends { containsIndex(index: number): boolean }
    ? Pick<Data[K], keyof Data[K] & ('columns' | 'containsIndex')>
    : Data[K];
};

export interface ParallelSystemOptions<
  Read extends ParallelRead,
  Write extends ParallelWrite,
> extends SystemDeclaration<Read, Write> {
  /** The entities to work on. Called once for each world, on its own thread. */
  select(data: SystemData<Read, Write>): Join<unknown[]>;
  /**
   * Splits the join into chunks of this many entities, which run side by side.
   * Of the components under `write`, a chunk may then touch only its own entities' rows.
   */
  readonly chunkSize?: number;
  /** Works on `indices[start]` up to but not including `indices[end]`. */
  run(
    data: KernelData<SystemData<Read, Write>>,
    indices: Uint32Array,
    start: number,
    end: number,
  ): void;
}

/** A system whose entities a `ParallelDispatcher` shares out among workers. */
export interface ParallelSystem extends System {
  /** The part of it that workers run. */
  readonly kernel: Kernel;
}

/** Moves a storage to shared memory, where it stays until it grows. */
function share(storage: MaskedStorage<unknown>): SharedStorage {
  const words = (storage.mask.words = shared(storage.mask.words));
  if (!(storage instanceof TableStorage)) return { words, columns: undefined };
  const { table } = storage;
  for (const field of table.fields) table.replace(field, shared(field.array as NumberArray));
  return { words, columns: table.columns };
}

/** A parallel system's state in one world. */
export class Workload {
  readonly #name: string;
  readonly #join: Join;
  readonly #written: TableStorage[] = [];
  readonly #chunks: Chunks;
  #sharedIndices: Uint32Array = new Uint32Array(0);

  constructor(options: ParallelSystemOptions<NoAccess, NoAccess>, data: Record<string, unknown>) {
    for (const [key, type] of Object.entries<Readable>({ ...options.read, ...options.write })) {
      const value = data[key];
      const written = key in (options.write ?? {});
      const fits =
        value instanceof TableStorage
          ? value.table.fields.every(({ blank }) => blank === 0)
          : !written && (type.kind as string) !== 'intent';
      if (!fits) {
        throw new TypeError(
          `System "${options.name}" cannot take "${key}" to a worker, ` +
            'which has only columns of numbers, membership and copies of resources.',
        );
      }
      if (written) this.#written.push(value as TableStorage);
    }
    this.#name = options.name;
    this.#join = options.select(data);
    const size = options.chunkSize ?? 2 ** 24;
    this.#chunks = { indices: this.#sharedIndices, count: 0, size, cursor: new Int32Array(1) };
  }

  runHere(kernel: Kernel, data: unknown): void {
    const chunks = this.#begin();
    chunks.cursor[0] = 0;
    const failure = runChunks(kernel, data, chunks);
    if (failure) throw failure.error;
  }

  job(data: Record<string, unknown>): Job {
    const { indices, count, size } = this.#begin();
    this.#sharedIndices = shared(this.#sharedIndices, capacityFor(count));
    this.#sharedIndices.set(indices.subarray(0, count));
    const storages: Record<string, SharedStorage> = {};
    const resources: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(data)) {
      if (value instanceof MaskedStorage) storages[key] = share(value);
      else resources[key] = value;
    }
    const cursor = shared(new Int32Array(1));
    const chunks = { indices: this.#sharedIndices, count, size, cursor };
    return { system: this.#name, storages, resources, chunks };
  }

  /** Finds the entities, and marks them as modified, which a worker cannot do. */
  #begin(): Chunks {
    const { count, indices } = this.#join.read();
    for (let w = 0; w < this.#written.length; w++) {
      const storage = this.#written[w];
      if (storage.watched) for (let i = 0; i < count; i++) storage.markModified(indices[i]);
    }
    this.#chunks.indices = indices;
    this.#chunks.count = count;
    return this.#chunks;
  }
}

/** A system that a `ParallelDispatcher` can run on workers. Any dispatcher runs it in place. */
export function parallelSystem<
  Read extends ParallelRead = NoAccess,
  Write extends ParallelWrite = NoAccess,
>(options: ParallelSystemOptions<Read, Write>): ParallelSystem {
  const { run: kernel, chunkSize = 1 } = options;
  if (!Number.isInteger(chunkSize) || chunkSize < 1) {
    throw new RangeError(`The chunkSize of system "${options.name}" must be 1 or more, and whole.`);
  }
  const declaration = system({
    ...options,
    setup: (data) => new Workload(options as ParallelSystemOptions<NoAccess, NoAccess>, data),
    run: (data, workload) => workload.runHere(kernel, data),
  });
  return { ...declaration, kernel };
}
