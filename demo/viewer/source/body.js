// The robot's shape. It stands on the origin and faces +z; every measure is from there.
import { MeshBuilder } from '../../tools/mesh-builder.js';

const SIDES = Object.entries({ l: 1, r: -1 });

/** Each joint's parent and place. */
export const joints = {
  hips: [undefined, [0, 0.55, 0]],
  head: ['hips', [0, 1.08, 0]],
  antenna: ['head', [0, 1.58, 0]],
  ...Object.fromEntries(
    SIDES.flatMap(([side, x]) => [
      [`arm.${side}`, ['hips', [0.35 * x, 0.95, 0]]],
      [`forearm.${side}`, [`arm.${side}`, [0.35 * x, 0.73, 0]]],
      [`leg.${side}`, ['hips', [0.15 * x, 0.52, 0]]],
      [`shin.${side}`, [`leg.${side}`, [0.15 * x, 0.3, 0]]],
    ]),
  ),
};

const steps = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));

/** A ball, or with `power` below 1 a rounded box. */
function blob(builder, material, center, radii, power = 1) {
  const bent = (value, exponent) => Math.sign(value) * Math.abs(value) ** exponent;
  const [columns, rows] = radii[0] > 0.2 ? [28, 14] : [14, 8];
  builder.at(center).grid({ material }, columns, rows, (column, row) => {
    const [around, up] = [(column / columns) * 2 * Math.PI, (row / rows - 0.5) * Math.PI];
    const direction = [
      Math.sin(around) * Math.cos(up),
      Math.sin(up),
      Math.cos(around) * Math.cos(up),
    ];
    return {
      position: direction.map((part, axis) => bent(part, power) * radii[axis]),
      normal: direction.map((part, axis) => bent(part, 2 - power) / radii[axis]),
    };
  });
}

function hose(builder, [x, top], length, radius) {
  const profile = steps(10, (t) => [radius, top - length * (1 - t)]);
  builder.at([x, 0, 0]).lathe({ material: 'rubber' }, profile, 10);
}

/** Pieces of the skin. Each hangs from `joint`, and bends over to `lower` around that one's height. */
export function body() {
  const pieces = [];
  const piece = (joint, lower = joint) => {
    pieces.push({ joint, lower, builder: new MeshBuilder() });
    return pieces.at(-1).builder;
  };
  const [hips, head, antenna] = ['hips', 'head', 'antenna'].map((joint) => piece(joint));
  blob(hips, 'paint', [0, 0.78, 0], [0.29, 0.28, 0.23], 0.6);
  blob(hips, 'shell', [0, 0.79, 0.2], [0.16, 0.13, 0.04], 0.5);
  for (const x of [-0.07, 0, 0.07]) blob(hips, 'steel', [x, 0.82, 0.24], [0.022, 0.022, 0.012]);
  hose(head, [0, 1.14], 0.12, 0.09);
  blob(head, 'shell', [0, 1.35, 0], [0.35, 0.25, 0.27], 0.55);
  blob(head, 'glass', [0, 1.35, 0.2], [0.27, 0.16, 0.09], 0.5);
  hose(antenna, [0, 1.76], 0.2, 0.012);
  blob(antenna, 'paint', [0, 1.78, 0], [0.05, 0.05, 0.05]);
  for (const [side, x] of SIDES) {
    blob(head, 'paint', [0.35 * x, 1.35, 0], [0.05, 0.11, 0.11], 0.7);
    blob(hips, 'steel', [0.33 * x, 0.95, 0], [0.08, 0.08, 0.08]);
    hose(piece(`arm.${side}`, `forearm.${side}`), [0.35 * x, 0.95], 0.42, 0.04);
    blob(piece(`forearm.${side}`), 'shell', [0.35 * x, 0.5, 0], [0.075, 0.09, 0.08], 0.8);
    hose(piece(`leg.${side}`, `shin.${side}`), [0.15 * x, 0.58], 0.48, 0.052);
    blob(piece(`shin.${side}`), 'paint', [0.15 * x, 0.075, 0.04], [0.105, 0.075, 0.16], 0.6);
  }
  return pieces;
}

/** Relative to the middle of the face. */
export function eyes() {
  const builder = new MeshBuilder();
  for (const [, x] of SIDES) blob(builder, 'glow', [0.11 * x, 0, 0], [0.042, 0.065, 0.012], 0.8);
  return builder;
}

export function plinth() {
  const builder = new MeshBuilder();
  const profile = [
    [0, -0.08],
    [0.78, -0.08],
    [0.8, -0.07],
    [0.8, -0.01],
    [0.79, 0],
    [0.78, 0],
    [0, 0],
  ];
  builder.lathe({ material: 'stone' }, profile, 48);
  return builder;
}
