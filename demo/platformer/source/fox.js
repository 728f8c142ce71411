// The hero: rigid parts on a tree of nodes. It stands on the origin and faces +z, as glTF asks.
import { writeFigure } from '../../tools/write-figure.js';
import { clips } from './fox-moves.js';
import { ball, cone, paint } from './shapes.js';

const [fur, cream, dark, wool] = ['#ff7f24', '#fff6e6', '#40261f', '#e8294f'].map((css) =>
  paint(css),
);
const FORWARD = [90, 0, 0];

function body(mesh) {
  ball(mesh.at([0, -0.08, 0]), fur, 0.21, 0.26, 14);
  ball(mesh.at([0, -0.1, 0.08]), cream, 0.155, 0.19);
  ball(mesh.at([0, 0.13, 0]), wool, 0.21, 0.07, 14);
}

function head(mesh) {
  ball(mesh.at([0, 0.22, 0], [0, 0, 90]), fur, 0.26, 0.31, 18);
  ball(mesh.at([0, 0.13, 0.21], FORWARD), cream, 0.095, 0.14);
  ball(mesh.at([0, 0.165, 0.345]), dark, 0.038, 0.03, 8);
  for (const side of [-1, 1]) {
    ball(mesh.at([0.15 * side, 0.125, 0.1], [0, 25 * side, 90]), cream, 0.11, 0.19);
    const ear = mesh.at([0.16 * side, 0.38, -0.02], [0, 0, -20 * side]);
    cone(ear, fur, 0.13, 0.32);
    cone(ear.at([0, 0.2, 0]), dark, 0.054, 0.13);
    cone(ear.at([0, 0.03, 0.062], [-10, 0, 0]), cream, 0.07, 0.18);
  }
}

function eyes(mesh) {
  for (const side of [-1, 1]) {
    ball(mesh.at([0.115 * side, 0, 0]), dark, 0.036, 0.058);
    ball(mesh.at([0.115 * side + 0.01, 0.022, 0.028]), cream, 0.012, 0.014, 6);
  }
}

function tail(mesh) {
  const along = mesh.at([0, 0, 0], [-60, 0, 0]);
  ball(along.at([0, 0.24, 0]), fur, 0.14, 0.27, 12);
  ball(along.at([0, 0.43, 0]), cream, 0.103, 0.18, 12);
}

function scarf(mesh) {
  for (const side of [-1, 1]) {
    ball(mesh.at([0, 0, 0], [-105, 16 * side, 0]).at([0, 0.13, 0]), wool, 0.045, 0.16, 8);
  }
}

function arm(mesh) {
  ball(mesh.at([0, -0.09, 0]), fur, 0.055, 0.13, 8);
  ball(mesh.at([0, -0.2, 0]), dark, 0.062, 0.062, 8);
}

function leg(mesh) {
  ball(mesh.at([0, -0.09, 0]), fur, 0.075, 0.15, 8);
  ball(mesh.at([0, -0.235, 0.04], FORWARD), dark, 0.068, 0.115, 8);
}

/** Each part's shape, parent and place. */
const parts = {
  body: [body, undefined, [0, 0.55, 0]],
  head: [head, 'body', [0, 0.15, 0]],
  eyes: [eyes, 'head', [0, 0.27, 0.222]],
  tail: [tail, 'body', [0, -0.2, -0.14]],
  scarf: [scarf, 'body', [0, 0.13, -0.17]],
  leftArm: [arm, 'body', [0.19, 0.04, 0]],
  rightArm: [arm, 'body', [-0.19, 0.04, 0]],
  leftLeg: [leg, 'body', [0.1, -0.25, 0]],
  rightLeg: [leg, 'body', [-0.1, -0.25, 0]],
};

export const writeFox = (path) => writeFigure(path, { parts, clips });
