import { Modified, type ReadStorage } from '../ecs/index.ts';
import { AFFINE, copyAffine, multiplyAffine } from '../math/affine.ts';
import { withRoom } from '../math/arrays.ts';
import type { RenderScene } from '../render/scene.ts';

/** Where entities are drawn. */
interface Shown extends ReadStorage<unknown> {
  /** By entity index. */
  readonly columns: {
    /** Twelve numbers for each entity. */
    readonly matrix: ArrayLike<number>;
    /** 1 for an entity that is shown. */
    readonly visible: ArrayLike<number>;
  };
}

const NONE = -1;

/** Whether it only scales the axes, which are at 0, 4 and 8. */
function isStretch(matrix: Float32Array): boolean {
  for (let i = 0; i < AFFINE; i++) if (i % 4 !== 0 && matrix[i] !== 0) return false;
  return true;
}

/** Instances that are fixed to entities. Moving them reads typed arrays alone, and no object. */
export class Followers {
  readonly #scene: RenderScene;
  readonly #shown: Shown;
  readonly #moves;
  readonly #restage: (owner: number) => void;
  /** Each entity's instances, as a linked list. */
  #first = new Int32Array(0);
  #next = new Int32Array(0);
  /** By instance. Most need only a scale; the others have NaN there, and a whole matrix. */
  #scales = new Float32Array(0);
  #offsets = new Float32Array(0);

  /**
   * `shown` is the storage of `ShownTransform`.
   * `restage` hears of each of the `owners` that has no followers, or has done more than move.
   */
  constructor(
    scene: RenderScene,
    shown: Shown,
    owners: ReadStorage<unknown>,
    restage: (owner: number) => void,
  ) {
    this.#scene = scene;
    this.#shown = shown;
    this.#moves = shown.changesAmong(owners);
    this.#restage = restage;
  }

  /** Fixes an instance at an offset from an entity that is shown, and puts it there. */
  add(owner: number, id: number, offset: Float32Array): void {
    this.#first = withRoom(this.#first, owner + 1, NONE);
    this.#next = withRoom(this.#next, id + 1);
    this.#scales = withRoom(this.#scales, id * 3 + 3);
    this.#next[id] = this.#first[owner];
    this.#first[owner] = id;
    if (isStretch(offset)) {
      for (let axis = 0; axis < 3; axis++) this.#scales[id * 3 + axis] = offset[axis * 4];
    } else {
      this.#scales[id * 3] = NaN;
      this.#offsets = withRoom(this.#offsets, (id + 1) * AFFINE);
      copyAffine(this.#offsets, id * AFFINE, offset, 0);
    }
    const { data, changes } = this.#scene.instances.matrices;
    multiplyAffine(data, id * AFFINE, this.#shown.columns.matrix, owner * AFFINE, offset, 0);
    changes.mark(id);
    this.#scene.touch();
  }

  /** Lets go of all of an entity's instances. */
  release(owner: number): void {
    if (owner < this.#first.length) this.#first[owner] = NONE;
  }

  /** Moves the followers of the entities that have moved. Call it once in the `draw` phase. */
  update(): void {
    const { count, indices, kinds } = this.#moves.read();
    for (let i = 0; i < count; i++) {
      i = this.#carry(indices, kinds, i, count);
      if (i < count) this.#restage(indices[i]);
    }
  }

  /** Moves followers up to the first owner that needs restaging, and returns where that is. */
  #carry(indices: Uint32Array, kinds: Uint8Array, start: number, end: number): number {
    const { matrix, visible } = this.#shown.columns;
    const { data, changes } = this.#scene.instances.matrices;
    const first = this.#first;
    const next = this.#next;
    const scales = this.#scales;
    let i = start;
    for (; i < end; i++) {
      const owner = indices[i];
      let id = owner < first.length ? first[owner] : NONE;
      if (id === NONE || kinds[i] !== Modified || visible[owner] === 0) break;
      const from = owner * AFFINE;
      for (; id !== NONE; id = next[id]) {
        const at = id * AFFINE;
        const x = scales[id * 3];
        const y = scales[id * 3 + 1];
        const z = scales[id * 3 + 2];
        changes.mark(id);
        if (Number.isNaN(x)) {
          multiplyAffine(data, at, matrix, from, this.#offsets, at);
          continue;
        }
        data[at] = matrix[from] * x;
        data[at + 1] = matrix[from + 1] * x;
        data[at + 2] = matrix[from + 2] * x;
        data[at + 3] = matrix[from + 3] * y;
        data[at + 4] = matrix[from + 4] * y;
        data[at + 5] = matrix[from + 5] * y;
        data[at + 6] = matrix[from + 6] * z;
        data[at + 7] = matrix[from + 7] * z;
        data[at + 8] = matrix[from + 8] * z;
        data[at + 9] = matrix[from + 9];
        data[at + 10] = matrix[from + 10];
        data[at + 11] = matrix[from + 11];
      }
    }
    if (i > start) this.#scene.touch();
    return i;
  }
}
