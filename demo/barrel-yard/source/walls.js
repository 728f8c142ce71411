import { brick, dressedStone, iron, stained, stone } from './finishes.js';
import { lantern } from './props.js';

// Too high to jump over from anything in the yard.
const HEIGHT = 3;

function pier(mesh, x, height) {
  mesh.box(stone, [x, 0, -0.2], [0.7, height, 0.7], 'top bottom');
  mesh.box(dressedStone, [x, height, -0.2], [0.88, 0.14, 0.88]);
  const top = mesh.at([x, height + 0.14, -0.2]);
  // prettier-ignore
  top.lathe(dressedStone, [[0.2, 0], [0.08, 0.1], [0.19, 0.2], [0.21, 0.32], [0.14, 0.45], [0, 0.5]], 8);
}

/** A brick wall along x that faces +z, with piers at the given places. */
export function wall(mesh, from, to, piers) {
  const [middle, length] = [(from + to) / 2, to - from];
  const hidden = 'back bottom left right';
  mesh.box(stone, [middle, 0, -0.17], [length, 0.63, 0.46], hidden);
  mesh.box(brick, [middle, 0.63, -0.2], [length, HEIGHT - 0.63, 0.4], `${hidden} top`);
  mesh.box({ ...dressedStone, cell: 6 }, [middle, HEIGHT, -0.2], [length, 0.13, 0.58]);
  for (const x of piers) pier(mesh, x, HEIGHT + 0.3);
}

/** One half of a gate, centred on its origin, with its hinges at +x. It clears the arch as it swings. */
export function gateLeaf(mesh) {
  mesh.box(stained('#63b0ac'), [0, -1.05, 0], [1.28, 2.1, 0.08]);
  for (const y of [-0.75, 0.66]) mesh.box(iron, [0.08, y, 0], [1.1, 0.09, 0.11]);
  mesh.box(iron, [-0.5, -0.1, 0], [0.06, 0.26, 0.14]);
}

/** A stone arch, 4 m wide in all. Its gate is shut for good, unless the markup brings one. */
export function gate(mesh, { hasLeaves = true } = {}) {
  const [radius, spring, stones] = [1.35, 2.2, 9];
  for (const side of [-1, 1]) {
    mesh.box(stone, [side * 1.68, 0, -0.2], [0.66, spring, 0.8], 'bottom');
    lantern(mesh.at([side * 1.7, 1.95, 0.2]));
    if (hasLeaves) gateLeaf(mesh.at([side * 0.66, 1.1, -0.2], [0, 90 - side * 90, 0]));
  }
  mesh.box(iron, [0, spring, -0.2], [2 * radius, 0.06, 0.06]);
  for (let i = 0; i < stones; i++) {
    const wedge = mesh.at([0, spring, -0.2], [0, 0, ((i + 0.5) / stones - 0.5) * 180]);
    const size = [0.58, i === (stones - 1) / 2 ? 0.8 : 0.62, i % 2 ? 0.72 : 0.8];
    wedge.box(dressedStone, [0, radius - 0.02, 0], size);
  }
  for (let x = -1; x <= 1; x += 0.25) {
    mesh.beam(iron, [x, spring, -0.2], [x, spring + Math.sqrt(radius ** 2 - x ** 2), -0.2], 0.035);
  }
}
