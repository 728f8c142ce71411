/** The planes of a view that boxes are tested against. */
export class Frustum {
  readonly #planes = new Float64Array(24);
  #end = 0;

  /** Planes that have all of the box `within` on their inner side are left out, to save tests. */
  set(viewProjection: ArrayLike<number>, within?: Float32Array): void {
    const planes = this.#planes;
    this.#end = 0;
    for (let side = 0; side < 6; side++) {
      const sign = side & 1 ? -1 : 1;
      // Clip depth begins at 0, where x and y begin at −w.
      const w = side === 4 ? 0 : 1;
      for (let i = 0; i < 4; i++) {
        planes[this.#end + i] =
          w * viewProjection[i * 4 + 3] + sign * viewProjection[i * 4 + (side >> 1)];
      }
      let least = planes[this.#end + 3];
      for (let axis = 0; within && axis < 3; axis++) {
        const slope = planes[this.#end + axis];
        least += slope * within[slope > 0 ? axis : axis + 3];
      }
      if (!(within && least >= 0)) this.#end += 4;
    }
  }

  /** False if all of `within` is inside. */
  get cuts(): boolean {
    return this.#end > 0;
  }

  /** Whether the box that begins at `boxes[at]` may be in view. */
  touches(boxes: Float32Array, at: number): boolean {
    const planes = this.#planes;
    for (let p = 0; p < this.#end; p += 4) {
      const x = planes[p];
      const y = planes[p + 1];
      const z = planes[p + 2];
      const greatest =
        x * boxes[x > 0 ? at + 3 : at] +
        y * boxes[y > 0 ? at + 4 : at + 1] +
        z * boxes[z > 0 ? at + 5 : at + 2];
      if (greatest + planes[p + 3] < 0) return false;
    }
    return true;
  }
}
