import { createNoise4D } from 'simplex-noise';

/** A number from 0 up to 1 that depends only on the given integers. */
export function hash(...integers) {
  let state = 0x2f6b;
  for (const integer of [...integers, 1, 2]) {
    state = Math.imul(state ^ integer, 0x9e3779b1);
    state ^= state >>> 15;
  }
  return (state >>> 0) / 2 ** 32;
}

/** Makes `random(least = 0, most = 1)`, which gives the same numbers for the same seed. */
export function seededRandom(seed) {
  let count = 0;
  return (least = 0, most = 1) => least + (most - least) * hash(seed, count++);
}

const simplex = createNoise4D(seededRandom(1));

/** Noise of about -1 to 1 that repeats when u or v grows by 1, with so many blobs each way. */
export function tilingNoise(u, v, across, down = across, octaves = 1) {
  const [a, b] = [u * 2 * Math.PI, v * 2 * Math.PI];
  let sum = 0;
  for (let scale = 1; scale < 2 ** octaves; scale *= 2) {
    const [r, s] = [across, down].map((blobs) => (blobs * scale) / (2 * Math.PI));
    sum += simplex(r * Math.cos(a), r * Math.sin(a), s * Math.cos(b), s * Math.sin(b)) / scale;
  }
  return sum;
}

/** Noise of about -1 to 1 at a point in space, with blobs of about the given size. */
export function spaceNoise([x, y, z], size) {
  return simplex(x / size, y / size, z / size, 0);
}
