import { AFFINE, copyAffine } from '../../math/index.ts';
import { IndexSet } from './index-set.ts';

/** Where the entities that moved in the last tick were before it. */
export class Interpolation {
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

  /** Writes a moving entity's matrix at a moment within the tick. */
  blend(
    out: Float32Array,
    index: number,
    matrices: Float32Array,
    { blend: amount }: { readonly blend: number },
  ): void {
    const before = this.#before;
    const at = index * AFFINE;
    for (let i = at + 9; i < at + AFFINE; i++)
      out[i] = before[i] + (matrices[i] - before[i]) * amount;
    for (let axis = at; axis < at + 9; axis += 3) {
      const fromX = before[axis];
      const fromY = before[axis + 1];
      const fromZ = before[axis + 2];
      const toX = matrices[axis];
      const toY = matrices[axis + 1];
      const toZ = matrices[axis + 2];
      const x = fromX + (toX - fromX) * amount;
      const y = fromY + (toY - fromY) * amount;
      const z = fromZ + (toZ - fromZ) * amount;
      // Mixing two rotations shortens the axes, so each gets back the length that it should have.
      const from = Math.sqrt(fromX * fromX + fromY * fromY + fromZ * fromZ);
      const wanted = from + (Math.sqrt(toX * toX + toY * toY + toZ * toZ) - from) * amount;
      const length = Math.sqrt(x * x + y * y + z * z);
      // Past some 60° in one tick, the mix would be visibly skewed.
      if (length < wanted * 0.87) return this.#keepAxes(out, at, matrices);
      const stretch = length > 0 ? wanted / length : 1;
      out[axis] = x * stretch;
      out[axis + 1] = y * stretch;
      out[axis + 2] = z * stretch;
    }
  }

  #keepAxes(out: Float32Array, at: number, matrices: Float32Array): void {
    for (let i = at; i < at + 9; i++) out[i] = matrices[i];
  }
}
