// Each building has the middle of its front at the origin, and faces +z.
import { brick, iron, painted, stained, stone, tiles, timber, washed } from './finishes.js';

const glass = painted('#34485c');
const whitePaint = painted('#efe6d2');

/** One slope of a roof, from its ridge at the origin down to eaves at +z. */
function slope(mesh, width, run, drop) {
  const length = Math.hypot(run, drop);
  const tilted = mesh.at([0, 0, 0], [(Math.atan2(drop, run) * 180) / Math.PI, 0, 0]);
  tilted.box(timber, [0, -0.08, length / 2], [width, 0.16, length], 'top back');
  tilted.box(tiles, [0, 0.08, length / 2 - 0.02], [width + 0.1, 0.07, length + 0.2], 'back');
}

/** Two gable walls and the roof over them. The ridge runs along z. */
function gabledRoof(mesh, wall, width, depth, rise) {
  for (const yaw of [0, 180]) {
    const z = depth / 2;
    const side = mesh.at([0, 0, 0], [0, yaw, 0]);
    side.face(wall, [-width / 2, 0, z], [width / 2, 0, z], [0, rise, z]);
    const run = width / 2 + 0.45;
    slope(side.at([0, rise, 0], [0, 90, 0]), depth + 0.8, run, (rise * run) / (width / 2));
  }
  mesh.box(painted('#a9502f'), [0, rise + 0.06, 0], [0.3, 0.2, depth + 0.94]);
}

function shutteredWindow(mesh, paint) {
  mesh.box(timber, [0, -0.08, 0.03], [0.92, 1.21, 0.12], 'back');
  mesh.face(glass, [-0.37, 0, 0.1], [0.37, 0, 0.1], [0.37, 1.05, 0.1], [-0.37, 1.05, 0.1]);
  const flat = 'back left right top bottom';
  mesh.box(whitePaint, [0, 0, 0.1], [0.05, 1.05, 0.03], flat);
  for (const y of [0.33, 0.68]) mesh.box(whitePaint, [0, y, 0.1], [0.74, 0.04, 0.03], flat);
  for (const x of [-0.66, 0.66]) mesh.box(paint, [x, -0.03, 0.07], [0.4, 1.11, 0.08], 'back');
}

function door(mesh, paint, width, height) {
  mesh.box(paint, [0, 0, 0], [width, height, 0.12], 'back top bottom left right');
  mesh.box(timber, [0, height, 0.03], [width + 0.6, 0.22, 0.22], 'back');
  for (const side of [-1, 1]) {
    mesh.box(timber, [side * (width / 2 + 0.08), 0, 0.02], [0.16, height, 0.2], 'back top bottom');
  }
  for (const y of [0.2, 0.78]) mesh.box(iron, [0, y * height, 0.06], [width, 0.07, 0.03], 'back');
  mesh.box(iron, [width > 1.5 ? 0 : 0.3, 1, 0.07], [0.07, 0.2, 0.06], 'back');
}

/** The posts, rails and braces of a half-timbered wall. Returns the middle of each bay. */
function framing(mesh, width, height, bays) {
  const post = (index) => (index / bays - 0.5) * (width - 0.14);
  for (let i = 0; i <= bays; i++) {
    mesh.beam(timber, [post(i), 0, 0], [post(i), height, 0], 0.18, 0.1, 'back');
  }
  for (const y of [-0.1, height - 0.1]) {
    mesh.box(timber, [0, y, 0], [width + 0.1, 0.22, 0.14], 'back');
  }
  for (let i = 0; i < bays; i++) {
    for (const x of [post(i), post(i + 1)]) {
      mesh.beam(timber, [post(i + 0.5), 0.05, 0], [x, 0.7, 0], 0.11, 0.06, 'back');
    }
  }
  mesh.box(timber, [0, 0.66, 0], [width, 0.12, 0.08], 'back left right');
  return Array.from({ length: bays }, (_, i) => post(i + 0.5));
}

/** A storey of masonry under a half-timbered one that juts out. */
export function house(mesh, options) {
  const { width, depth, base, wash, paint, bays, rise, gableInFront, lower = 2.8 } = options;
  const [wall, woodwork, upper] = [washed(wash), stained(paint), 2.3];
  mesh.box(base, [0, 0, -depth / 2], [width, lower, depth], 'top bottom back');
  const storey = mesh.at([0, lower, 0.3]);
  const centre = -(depth + 0.3) / 2;
  storey.box(wall, [0, 0, centre], [width, upper, depth + 0.3], 'top back');
  for (const x of framing(storey, width, upper, bays)) {
    shutteredWindow(storey.at([x, 0.92, 0]), woodwork);
  }
  for (const side of [-1, 1]) {
    framing(storey.at([(side * width) / 2, 0, centre], [0, side * 90, 0]), depth + 0.3, upper, 2);
  }
  for (let x = 0.25 - width / 2; x < width / 2; x += (width - 0.5) / (bays * 2)) {
    mesh.box(timber, [x, lower - 0.27, 0.18], [0.15, 0.18, 0.4], 'back top');
  }

  const attic = storey.at([0, upper, centre]);
  if (gableInFront) {
    gabledRoof(attic, wall, width, depth + 0.3, rise);
    const gable = storey.at([0, upper, 0]);
    gable.beam(timber, [0, 0, 0], [0, rise, 0], 0.18, 0.1, 'back');
    gable.box(timber, [0, rise / 2, 0], [width / 2, 0.15, 0.08], 'back left right');
    for (const x of [-width / 4, width / 4]) {
      gable.beam(timber, [0, 0, 0], [x, rise / 2, 0], 0.13, 0.06, 'back');
      gable.beam(timber, [x, 0, 0], [x, rise / 2, 0], 0.16, 0.1, 'back');
    }
  } else gabledRoof(attic.at([0, 0, 0], [0, 90, 0]), wall, depth + 0.3, width, rise);
  attic.box(brick, [width * 0.27, 0.5, 0.4], [0.7, rise + 0.3, 0.7], 'top bottom');
  attic.box(stone, [width * 0.27, rise + 0.8, 0.4], [0.9, 0.16, 0.9]);

  const { doorAt, doorWidth = 1.1, floor = 0, windowsAt } = options;
  door(mesh.at([doorAt, floor, 0]), woodwork, doorWidth, 2.1);
  for (const x of windowsAt) shutteredWindow(mesh.at([x, floor + 1, 0]), woodwork);
}

/** A plain house, to be seen from afar. */
export function cottage(mesh, wash, [width, height, depth]) {
  const wall = { ...washed(wash), cell: 5 };
  mesh.box(wall, [0, 0, 0], [width, height, depth], 'top bottom');
  gabledRoof(mesh.at([0, height, 0]), wall, width, depth, width * 0.4);
  for (const x of [-width / 4, width / 4]) {
    shutteredWindow(mesh.at([x, height - 1.6, depth / 2]), stained('#6f8f6a'));
  }
}

export function bellTower(mesh, width, height) {
  const far = { ...stone, cell: 5 };
  mesh.box(far, [0, 0, 0], [width, height, width], 'top bottom');
  for (const y of [height - 3.6, height - 0.2]) {
    mesh.box(far, [0, y, 0], [width + 0.4, 0.3, width + 0.4]);
  }
  const eaves = width / 2 + 0.5;
  for (const yaw of [0, 90, 180, 270]) {
    const side = mesh.at([0, height, 0], [0, yaw, 0]);
    side.face(tiles, [-eaves, 0, eaves], [eaves, 0, eaves], [0, width, 0]);
    for (const x of [-0.7, 0.7]) {
      side.box(painted('#3a3230'), [x, -2.8, width / 2], [0.7, 1.9, 0.1], 'back');
    }
  }
}

/** An open shed that leans on a wall behind it. */
export function leanTo(mesh, width, depth) {
  const [eaves, ridge] = [2.45, 3.5];
  slope(mesh.at([0, ridge + 0.1, -depth]), width + 0.6, depth + 0.5, (ridge - eaves) * 1.17);
  mesh.box(timber, [0, eaves - 0.18, 0], [width + 0.4, 0.2, 0.2]);
  mesh.box(stained('#c4a07a'), [0, 0, -depth], [width, ridge, 0.1], 'top bottom');
  for (const x of [-width / 2, 0, width / 2]) {
    mesh.box(stone, [x, 0, 0], [0.34, 0.3, 0.34], 'bottom');
    mesh.beam(timber, [x, 0.3, 0], [x, eaves, 0], 0.18);
    mesh.beam(timber, [x, eaves - 0.08, 0.2], [x, ridge - 0.05, -depth], 0.12, 0.16);
    for (const end of [x - 0.55, x + 0.55].filter((end) => Math.abs(end) < width / 2)) {
      mesh.beam(timber, [x, eaves - 0.65, 0], [end, eaves - 0.1, 0], 0.1);
    }
  }
}
