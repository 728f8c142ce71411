// The lamplighter's daughter, in a red cloak. Her lantern hangs from the node `hook`.
import { ball, cone, drum, paint } from '../../platformer/source/shapes.js';
import { wave } from '../../tools/write-figure.js';

const [wool, fur, skin, dark, gold, wood] = '#e2362f #fff3df #e0a888 #33222a #f5b53c #8a6040'
  .split(' ')
  .map((css) => paint(css));

function body(mesh) {
  const cloak = [
    [0, -0.3],
    [0.33, -0.3],
    [0.26, 0],
    [0.15, 0.28],
  ];
  mesh.lathe(wool, cloak, 10);
  ball(mesh.at([0, -0.29, 0]), gold, 0.36, 0.06);
  ball(mesh.at([0, 0.26, 0]), gold, 0.21, 0.08);
  mesh.box(wood, [0, -0.12, -0.27], [0.28, 0.26, 0.14]);
}

function head(mesh) {
  ball(mesh.at([0, 0.18, -0.02]), wool, 0.24, 0.24, 12);
  cone(mesh.at([0, 0.26, -0.08], [-48, 0, 0]), wool, 0.18, 0.38);
  ball(mesh.at([0, 0.52, -0.37]), gold, 0.06, 0.06, 6);
  ball(mesh.at([0, 0.17, 0.13], [90, 0, 0]), fur, 0.215, 0.07, 12);
  ball(mesh.at([0, 0.16, 0.15], [90, 0, 0]), skin, 0.16, 0.095);
}

function eyes(mesh) {
  for (const x of [-0.06, 0.06]) ball(mesh.at([x, 0, 0]), dark, 0.022, 0.036, 6);
}

function scarf(mesh) {
  mesh.box(gold, [0, -0.4, 0], [0.11, 0.4, 0.03]);
}

function arm(mesh) {
  ball(mesh.at([0, -0.13, 0]), wool, 0.07, 0.18, 6);
  ball(mesh.at([0, -0.3, 0]), gold, 0.06, 0.06, 6);
}

function pole(mesh) {
  arm(mesh.at([0, 0, 0], [-55, -35, 0]));
  mesh.beam(wood, [-0.06, -0.5, 0.1], [-0.36, 0.72, 0.5], 0.035);
}

const hook = (mesh) => drum(mesh, dark, 0.012, -0.1, 0, 4);

function leg(mesh) {
  drum(mesh, dark, 0.065, -0.38, 0, 6);
  ball(mesh.at([0, -0.38, 0.04], [90, 0, 0]), dark, 0.075, 0.13, 6);
}

const parts = {
  body: [body, undefined, [0, 0.72, 0]],
  head: [head, 'body', [0, 0.28, 0]],
  eyes: [eyes, 'head', [0, 0.18, 0.232]],
  scarf: [scarf, 'body', [0.12, 0.27, -0.17]],
  arm: [arm, 'body', [0.19, 0.17, 0]],
  pole: [pole, 'body', [-0.19, 0.17, 0]],
  hook: [hook, 'pole', [-0.36, 0.72, 0.5]],
  leftLeg: [leg, 'body', [0.11, -0.26, 0]],
  rightLeg: [leg, 'body', [-0.11, -0.26, 0]],
};

const clips = {
  Idle: {
    seconds: 4,
    at: (t) => ({
      head: [0, 12 * wave(t), 0],
      arm: [0, 0, 24],
      scarf: [28 + 8 * wave(t, 3), 0, 22 + 10 * wave(t, 2)],
      hook: [5 * wave(t, 2), 0, 4 * wave(t)],
      rise: 0.008 * wave(t, 2),
      open: t === 0.75 ? 0.1 : 1,
    }),
  },
  Wade: {
    seconds: 0.6,
    at: (t) => ({
      body: [8, 6 * wave(t), 3 * wave(t)],
      head: [-6, -6 * wave(t), 0],
      arm: [-45 * wave(t), 0, 30],
      scarf: [62 + 14 * wave(t, 2), 0, 18 * wave(t)],
      hook: [14 * wave(t, 2, 0.2), 0, 10 * wave(t, 1, 0.2)],
      leftLeg: [48 * wave(t), 0, 0],
      rightLeg: [-48 * wave(t), 0, 0],
      rise: 0.06 * Math.abs(wave(t)),
    }),
  },
};

export const wren = { parts, clips };
