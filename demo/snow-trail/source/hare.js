// The hare, sitting up in a muffler.
import { ball, paint } from '../../platformer/source/shapes.js';
import { wave } from '../../tools/write-figure.js';

const [fur, cream, pink, dark, wool] = '#b99a7a #fff3df #e89a9a #2a1c22 #2fae9c'
  .split(' ')
  .map((css) => paint(css));

function body(mesh) {
  ball(mesh, fur, 0.24, 0.34);
  ball(mesh.at([0, -0.02, 0.1]), cream, 0.17, 0.25);
  ball(mesh.at([0, -0.2, -0.27]), cream, 0.1, 0.1, 6);
  ball(mesh.at([0, 0.27, 0]), wool, 0.2, 0.07);
  mesh.at([0.1, 0.26, 0.19], [-14, 0, 8]).box(wool, [0, -0.3, 0], [0.1, 0.3, 0.04]);
  for (const side of [-1, 1]) {
    ball(mesh.at([0.18 * side, -0.17, 0]), fur, 0.15, 0.17, 8);
    ball(mesh.at([0.18 * side, -0.3, 0.2], [90, 15 * side, 0]), cream, 0.06, 0.18, 6);
    ball(mesh.at([0.14 * side, 0.08, 0.2], [-40, 0, -20 * side]), fur, 0.05, 0.13, 6);
  }
}

function head(mesh) {
  ball(mesh.at([0, 0.14, 0.03], [90, 0, 0]), fur, 0.17, 0.21);
  ball(mesh.at([0, 0.09, 0.17]), cream, 0.1, 0.075, 8);
  ball(mesh.at([0, 0.13, 0.26]), pink, 0.03, 0.025, 6);
}

function eyes(mesh) {
  for (const x of [-0.105, 0.105]) ball(mesh.at([x, 0, 0]), dark, 0.035, 0.045, 6);
}

function ear(mesh) {
  ball(mesh.at([0, 0.25, 0]), fur, 0.07, 0.29, 6);
  ball(mesh.at([0, 0.24, 0.035]), pink, 0.045, 0.2, 6);
  ball(mesh.at([0, 0.49, 0]), dark, 0.04, 0.08, 6);
}

const parts = {
  body: [body, undefined, [0, 0.35, 0]],
  head: [head, 'body', [0, 0.3, 0]],
  eyes: [eyes, 'head', [0, 0.2, 0.15]],
  leftEar: [ear, 'head', [0.07, 0.26, -0.03]],
  rightEar: [ear, 'head', [-0.07, 0.26, -0.03]],
};

const clips = {
  Idle: {
    seconds: 3,
    at: (t) => ({
      head: [3 * wave(t, 3), 14 * wave(t), 6 * wave(t, 1, 0.2)],
      leftEar: [-8, 0, -10 + 4 * wave(t, 2)],
      rightEar: [-4, 0, 20 + 30 * Math.max(0, wave(t, 2)) ** 6],
      rise: 0.01 * wave(t, 3),
      open: t === 0.5 ? 0.1 : 1,
    }),
  },
};

export const hare = { parts, clips };
