import { expect } from 'chai';

/** Pixels as the visitor sees them, row by row from the top. */
export class Picture {
  constructor({ width, height, data }) {
    Object.assign(this, { width, height, data });
  }

  /** `[r, g, b]` at a point given as fractions of the width and height. */
  at(x, y) {
    const column = Math.min(this.width - 1, Math.floor(x * this.width));
    const row = Math.min(this.height - 1, Math.floor(y * this.height));
    const start = (row * this.width + column) * 4;
    return [...this.data.subarray(start, start + 3)];
  }

  /** The share of pixels, from 0 to 1, for which `test(r, g, b)` holds. */
  share(test) {
    const { data } = this;
    let count = 0;
    for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2])) count++;
    return count / (data.length / 4);
  }

  /** The share of pixels in which a channel is more than `levels` away from the other picture. */
  differenceFrom(other, levels = 0) {
    expect([this.width, this.height]).to.deep.equal([other.width, other.height]);
    const far = (i) => Math.abs(this.data[i] - other.data[i]) > levels;
    let count = 0;
    for (let i = 0; i < this.data.length; i += 4) if (far(i) || far(i + 1) || far(i + 2)) count++;
    return count / (this.data.length / 4);
  }
}
