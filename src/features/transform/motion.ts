import { AFFINE, copyAffine, lengthAt } from '../../runtime/affine.ts';
import { IndexSet } from './index-set.ts';

/** Where the entities that moved in the last tick were before it. */
export class Motion {
  readonly moving = new IndexSet();
  #before = new Float32Array(0);

  /** Call before a tick changes an entity's matrix. */
  remember(index: number, matrices: Float32Array): void {
    if (this.moving.has(index)) return;
    this.moving.add(index);
    if (this.#before.length < matrices.length) {
      const before = new Float32Array(matrices.length);
      before.set(this.#before);
      this.#before = before;
    }
    this.snap(index, matrices);
  }

  /** Makes a moving entity appear where it is now, as after a teleport. */
  snap(index: number, matrices: Float32Array): void {
    copyAffine(this.#before, index * AFFINE, matrices, index * AFFINE);
  }

  /** Writes a moving entity's matrix at `amount` of the way through the tick. */
  blend(out: Float32Array, index: number, matrices: Float32Array, amount: number): void {
    const before = this.#before;
    const at = index * AFFINE;
    for (let i = at; i < at + AFFINE; i++) out[i] = before[i] + (matrices[i] - before[i]) * amount;
    // Mixing two rotations shortens the axes, so each gets back the length that it should have.
    for (let axis = at; axis < at + 9; axis += 3) {
      const from = lengthAt(before, axis);
      const wanted = from + (lengthAt(matrices, axis) - from) * amount;
      const length = lengthAt(out, axis);
      // Past some 60° in one tick, the mix would be visibly skewed.
      if (length < wanted * 0.87) return this.#keepAxes(out, at, matrices);
      if (length > 0) for (let i = axis; i < axis + 3; i++) out[i] *= wanted / length;
    }
  }

  #keepAxes(out: Float32Array, at: number, matrices: Float32Array): void {
    for (let i = at; i < at + 9; i++) out[i] = matrices[i];
  }
}
