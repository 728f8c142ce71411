import { color } from '../../tools/color.js';
import { around, ball, cone, drum, paint, star, turned } from './shapes.js';

const shiny = { name: 'gold', roughness: 0.35, emissive: color('#7a4a00') };
const [gold, paleGold] = [paint('#ffbe1a', shiny), paint('#ffe873', shiny)];
const [white, red, iron] = ['#fffaf0', '#f0364a', '#3a3550'].map((css) => paint(css));

export function coin(mesh) {
  const half = [
    [0, -0.03],
    [0.25, -0.03],
    [0.27, -0.06],
    [0.34, -0.04],
  ];
  const profile = [...half, ...half.map(([radius, y]) => [radius, -y]).reverse()];
  turned(mesh.at([0, 0, 0], [90, 0, 0]), gold, profile, 16);
  star(mesh, paleGold, 0.27, 0.11);
}

export function goal(mesh) {
  star(mesh, gold, 0.95, 0.32);
  for (const x of [-0.13, 0.13]) {
    for (const z of [-0.23, 0.23]) ball(mesh.at([x, 0.06, z]), iron, 0.05, 0.11, 8);
  }
}

/** A spiked ball that scowls along −z, the way that chasers face. */
export function urchin(mesh) {
  ball(mesh, paint('#5b2a86'), 0.4, 0.4, 14);
  for (const [pitch, count] of [
    [0, 1],
    [48, 6],
    [92, 8],
    [135, 6],
  ]) {
    for (let i = 0; i < count; i++) {
      const isFace = pitch === 92 && i >= 3 && i <= 5;
      const outward = mesh.at([0, 0, 0], [pitch, (i / count) * 360, 0]);
      if (!isFace) cone(outward.at([0, 0.36, 0]), paint('#ff5d8f'), 0.1, 0.27, 6);
    }
  }
  for (const side of [-1, 1]) {
    ball(mesh.at([0.14 * side, 0.02, -0.32]), white, 0.11, 0.11, 8);
    ball(mesh.at([0.12 * side, 0.01, -0.405]), iron, 0.045, 0.05, 6);
    ball(mesh.at([0.14 * side, 0.12, -0.38], [0, 0, 90 + 25 * side]), iron, 0.04, 0.14, 6);
  }
}

/** A striped bar along x, 7 m long, on a hub. */
export function sweeper(mesh) {
  const bar = mesh.at([0, 0.35, 0], [0, 0, 90]);
  for (let i = 0; i < 14; i++) drum(bar, i % 2 ? red : white, 0.15, i / 2 - 3.5, i / 2 - 3, 8);
  for (const end of [-3.5, 3.5]) ball(bar.at([0, end, 0]), red, 0.22);
  drum(mesh, iron, 0.4, 0, 0.6);
  ball(mesh.at([0, 0.6, 0]), gold, 0.28);
}

/** 3 m square, with its deck at 0. */
export function raft(mesh) {
  for (let i = 0; i < 6; i++) {
    mesh.box(paint(i % 2 ? '#e0a35e' : '#cf8f4c'), [0, -0.2, i / 2 - 1.25], [2.9, 0.2, 0.47]);
  }
  for (const x of [-1.38, 1.38]) {
    mesh.box(paint('#2f7fe0'), [x, -0.32, 0], [0.24, 0.34, 3]);
    for (const z of [-1.1, 0, 1.1]) ball(mesh.at([x, 0.02, z]), white, 0.06, 0.03, 6);
  }
  drum(mesh, iron, 0.12, -0.75, -0.2);
}

export function propeller(mesh) {
  for (const yaw of [0, 120, 240]) {
    const blade = mesh.at([0, 0, 0], [0, yaw, 0]).at([0, 0, 0.9], [0, 0, 15]);
    blade.box(white, [0, 0, 0], [0.3, 0.03, 1.6]);
  }
}

export function pole(mesh) {
  drum(mesh, white, 0.05, 0, 2.6, 8);
  drum(mesh, iron, 0.25, 0, 0.14);
  ball(mesh.at([0, 2.66, 0]), gold, 0.13);
}

export function flag(mesh) {
  for (const face of [1, -1]) {
    mesh.grid(red, 8, 1, (column, row) => {
      const [along, ripple] = [column / 8, column * 0.8];
      const y = (row - 0.5) * face * 0.75 * (1 - along);
      const normal = [-0.5 * Math.cos(ripple) * face, 0.3, face];
      return { position: [along * 1.2, y, 0.08 * Math.sin(ripple)], normal };
    });
  }
}

/** A ring of small stars, to be scaled up. */
export function sparkle(mesh) {
  for (let i = 0; i < 8; i++) {
    const [x, , y] = around(i / 8, i % 2 ? 1 : 0.7);
    star(mesh.at([x, y, 0], [0, 0, i * 20]), paleGold, 0.16, 0.03);
  }
}
