// The Owl, twice as tall as Wren. Her chick is the same model, made small.
import { around, ball, cone, paint, times } from '../../platformer/source/shapes.js';
import { color } from '../../tools/color.js';
import { wave } from '../../tools/write-figure.js';

const [down, white, grey, dark, horn] = '#d5d9e6 #ffffff #7c84a0 #23202e #d9a441'
  .split(' ')
  .map((css) => paint(css));
const amber = paint('#000', { name: 'eyes', emissive: color('#ffc22e') });

function body(mesh) {
  ball(mesh, down, 0.72, 0.9, 12);
  for (let row = 0; row < 4; row++) {
    const y = 0.35 - row * 0.24;
    const radius = 0.71 * Math.sqrt(1 - (y / 0.9) ** 2);
    const count = 4 + (row % 2);
    times(count, (i) => {
      const fleck = mesh.at(around((i - (count - 1) / 2) * 0.055, radius, y), [180, 0, 0]);
      cone(fleck, grey, 0.06, 0.15, 4);
    });
  }
  for (const turn of [-22, 0, 22]) {
    ball(mesh.at([0, -0.45, -0.5], [-115, turn, 0]).at([0, 0.3, 0]), grey, 0.13, 0.5, 6);
  }
}

function head(mesh) {
  ball(mesh.at([0, 0.25, 0], [0, 0, 90]), down, 0.52, 0.64, 12);
  cone(mesh.at([0, 0.2, 0.5], [140, 0, 0]), horn, 0.085, 0.27, 5);
  for (const side of [-1, 1]) {
    const cheek = mesh.at([0.24 * side, 0.26, 0.4], [90, 16 * side, 0]);
    ball(cheek, grey, 0.32, 0.08, 12);
    ball(cheek.at([0, 0.03, 0]), white, 0.275, 0.09, 12);
    const brow = mesh.at([0.04 * side, 0.36, 0.54], [-14, 0, -62 * side]);
    ball(brow.at([0, 0.38, 0]), grey, 0.065, 0.44, 6);
  }
}

function eyes(mesh) {
  for (const side of [-1, 1]) {
    const eye = mesh.at([0.25 * side, 0, 0], [90, 16 * side, 0]);
    ball(eye, dark, 0.165, 0.03);
    ball(eye.at([0, 0.02, 0]), amber, 0.135, 0.035);
    ball(eye.at([0, 0.045, 0]), dark, 0.065, 0.02, 8);
  }
}

/** It hangs from the shoulder, and its feathers fan out behind it. */
const wing = (side) => (mesh) => {
  ball(mesh.at([0.04 * side, -0.42, 0]), down, 0.22, 0.6, 8);
  times(5, (i) => {
    const feather = mesh.at([0.06 * side, -0.15, 0.12 - i * 0.06], [i * 11 - 2, 0, 0]);
    ball(feather.at([0, -0.66 + i * 0.04, 0]), i % 2 ? down : grey, 0.13, 0.8 - i * 0.07, 6);
  });
};

const parts = {
  body: [body, undefined, [0, 0.7, 0]],
  head: [head, 'body', [0, 0.62, 0.05]],
  eyes: [eyes, 'head', [0, 0.26, 0.51]],
  leftWing: [wing(1), 'body', [0.58, 0.5, 0]],
  rightWing: [wing(-1), 'body', [-0.58, 0.5, 0]],
};

/** A negative `tilt` turns the feathers of a raised wing down, to show its breadth from the front. */
const wings = (lift, tilt = 0) => ({
  leftWing: [tilt, tilt / 2.5, lift],
  rightWing: [tilt, -tilt / 2.5, -lift],
});

const clips = {
  Idle: {
    seconds: 6,
    at: (t) => ({
      ...wings(8 + 1.5 * wave(t, 2)),
      head: [10, 14 * wave(t), 12 * wave(t, 1, 0.25) ** 3],
      rise: 0.02 * wave(t, 2),
      open: t === 0.5 ? 0.1 : 1,
    }),
  },
  Loom: {
    seconds: 1.8,
    at: (t) => ({
      ...wings(130 + 12 * wave(t), -60),
      body: [14, 0, 0],
      head: [6, 0, 0],
      rise: 0.12 - 0.04 * wave(t),
      open: 0.85,
    }),
  },
  Fly: {
    seconds: 0.8,
    at: (t) => ({
      ...wings(95 + 45 * wave(t), -70),
      body: [35, 0, 0],
      head: [-25, 0, 0],
      rise: 0.2 - 0.15 * wave(t),
    }),
  },
};

export const owl = { parts, clips };
