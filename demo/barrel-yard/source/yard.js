// The level. The yard reaches 9 m from the origin each way, and the player starts in the south (+z).
import { bakeShade } from '../../tools/bake-shade.js';
import { mix } from '../../tools/color.js';
import { MeshBuilder } from '../../tools/mesh-builder.js';
import { spaceNoise } from '../../tools/random.js';
import { bellTower, cottage, house, leanTo } from './buildings.js';
import { brick, cobbles, planks, stone } from './finishes.js';
import { blossoms, bush, countryside, ivy, leafBall, tree } from './plants.js';
import { bench, bunting, crate, flowerPot, lantern, ramp, steps, treeBed } from './props.js';
import { gate, gateLeaf, wall } from './walls.js';

const facing = (yaw) => [0, yaw, 0];

function addGround(mesh) {
  const color = (at) => mix([0.78, 0.8, 0.8], [1, 0.97, 0.9], 0.6 + 0.7 * spaceNoise(at, 3.5));
  const edge = 9.3;
  mesh.face(
    { ...cobbles, color },
    [-edge, 0, edge],
    [edge, 0, edge],
    [edge, 0, -edge],
    [-edge, 0, -edge],
  );
}

function addWalls(mesh) {
  const [north, east, south, west] = [0, -90, 180, 90].map((yaw) =>
    mesh.at([0, 0, 0], facing(yaw)).at([0, 0, -9]),
  );
  for (const side of [east, west]) wall(side, -9.4, 9.4, [-4.5, 0, 4.5, 9.2]);
  wall(north, -2.6, -1.4, []);
  gate(north.at([0.5, 0, 0]), { hasLeaves: false });
  wall(north, 2.4, 3.1, []);
  wall(south, -9.4, -2, [-5.5]);
  gate(south);
  wall(south, 2, 9.4, [5.5, 9.2]);
  for (const x of [0, 4.5]) lantern(east.at([x, 2, 0.15]));
  ivy(east.at([2.3, 3.2, 0]), 3.4, 2.2);
  ivy(north.at([-2, 3.2, 0]), 1.3, 2.2);
  ivy(west.at([-6.6, 3.2, 0]), 3.2, 2);
  ivy(south.at([-3.8, 3.2, 0]), 2.6, 1.8);
}

/** The court between the two houses, behind the north gate. */
function addCourt(mesh) {
  mesh.face(cobbles, [-2.6, 0, -9.3], [3.1, 0, -9.3], [3.1, 0, -13.8], [-2.6, 0, -13.8]);
  const back = mesh.at([0, 0, -13.5]);
  wall(back, -2.6, 3.1, []);
  ivy(back.at([0.2, 3.2, 0]), 3.6, 2);
  bench(back.at([0.5, 0, 0.5]));
}

function addCooperage(mesh) {
  const front = mesh.at([-5.9, 0, -8]);
  const colors = { base: stone, wash: '#fff3dc', paint: '#6aa9d2' };
  const openings = { doorAt: 1.3, doorWidth: 2, windowsAt: [-1.6] };
  house(front, {
    width: 6.8,
    depth: 6,
    bays: 3,
    rise: 3,
    gableInFront: true,
    ...colors,
    ...openings,
  });
  lantern(front.at([-0.25, 1.8, 0]));
  bench(front.at([-1.6, 0, 0.4]));
}

/** The warehouse, behind a loading platform with steps and a ramp. */
function addWarehouse(mesh) {
  const floor = 0.9;
  const front = mesh.at([6.2, 0, -8.6]);
  const colors = { base: brick, wash: '#ffdf9e', paint: '#74b080' };
  const openings = { doorAt: -1.3, windowsAt: [1.2], floor };
  house(front, { width: 6.4, depth: 5.5, bays: 3, rise: 2.2, lower: 3.6, ...colors, ...openings });
  lantern(front.at([-0.2, 2.6, 0]));
  mesh.box(stone, [6, 0, -7.1], [6, floor - 0.1, 3], 'back top bottom');
  mesh.box({ ...planks, cell: 1 }, [6, floor - 0.1, -7.08], [6.1, 0.1, 3.06], 'back');
  steps(mesh.at([4.1, 0, -5.55]), 1.9, floor, 5);
  ramp(mesh.at([6.9, 0, -5.55]), 1.6, floor, 3.6);
  crate(mesh.at([6.6, floor, -8], facing(8)), 0.7);
}

function addShed(mesh) {
  leanTo(mesh.at([-6.3, 0, -2], facing(90)), 6, 2.5);
  crate(mesh.at([-8, 0, -3.6], facing(4)), 1.1);
  crate(mesh.at([-8, 1.1, -3.55], facing(-14)), 0.8);
  crate(mesh.at([-7.9, 0, -0.6], facing(-6)), 0.9);
  crate(mesh.at([-4.2, 0, -3.6], facing(24)), 0.9);
  crate(mesh.at([-3.5, 0, -2.7], facing(-12)), 0.6);
  ramp(mesh.at([-3.2, 0, 6], facing(-90)), 1.4, 0.9, 3);
  crate(mesh.at([-2.75, 0, 6]), 0.9);
}

function addGreenery(mesh) {
  treeBed(mesh.at([6.2, 0, 2.4]), 1.3);
  const pots = [
    [-2.2, 0, -7.7],
    [2.6, 0, -5.4],
    [5.55, 0, -5.1],
    [-5.9, 0, 1.7],
    [-6.2, 0, -7.5],
    [2.4, 0, 8.3],
    [-2.4, 0, 8.3],
    [-1.2, 0, -12.9],
    [2.2, 0, -12.9],
  ];
  const potted = pots.map(([x, y, z]) => {
    flowerPot(mesh.at([x, y, z]));
    const plant = bush([x, y + 0.72, z], 0.36);
    blossoms(mesh, plant, ['#e8453c', '#f77f9b', '#fff2d8']);
    return plant;
  });
  const trees = [
    [6.2, 0.3, 2.4, 6],
    [-14, 0, -9, 9],
    [4, 0, -19, 7],
    [13.5, 0, -5, 8.5],
    [-13, 0, 9, 7],
    [5, 0, 14, 8],
    [14, 0, 10, 7],
  ];
  return [
    ...potted,
    ...trees.flatMap(([x, y, z, height]) => tree(mesh, [x, y, z], height)),
    bush([8.2, 0.4, 7.9], 0.8),
    bush([-8.1, 0.4, 8], 0.8),
  ];
}

function addVillage(mesh) {
  countryside(mesh);
  bellTower(mesh.at([0.8, 0, -30], facing(-20)), 4, 18);
  cottage(mesh.at([-19, 0, 1], facing(80)), '#f2c9a8', [6, 5.5, 7]);
  cottage(mesh.at([18, 0, 2], facing(-95)), '#fff0d6', [6, 5.8, 7]);
  cottage(mesh.at([-5, 0, 18], facing(170)), '#f7cf86', [7, 5.6, 7]);
}

export async function yard() {
  const mesh = new MeshBuilder();
  for (const add of [
    addGround,
    addWalls,
    addCourt,
    addCooperage,
    addWarehouse,
    addShed,
    addVillage,
  ])
    add(mesh);
  bunting(mesh, [-2.6, 5, -7.7], [3.1, 5.6, -8.3], 0.6);
  for (const x of [-9.2, 9.2]) bunting(mesh, [0, 4.3, 9.1], [x, 3.9, 4.5], 0.4);
  const leaves = addGreenery(mesh);
  await bakeShade(mesh);
  return [
    { name: 'Yard', mesh },
    { name: 'Leaves', mesh: leafBall(), copies: leaves },
  ];
}

export function door() {
  const mesh = new MeshBuilder();
  gateLeaf(mesh);
  return [{ name: 'Door', mesh }];
}
