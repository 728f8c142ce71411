// All that stands still. Each stands on the origin, and reaches below it to meet a slope.
import { vec2 } from 'gl-matrix';
import { facets } from '../../chime-isles/source/facets.js';
import { around, ball, cone, drum, paint, times } from '../../platformer/source/shapes.js';
import { color } from '../../tools/color.js';
import { BENDS, heightAt } from './land.js';

const [snow, needles, bark, timber, stone, iron, red, straw] =
  '#eef3ff #37756a #5e463c #7a5238 #8a90a6 #262834 #e03a3a #a8834c'
    .split(' ')
    .map((css) => paint(css));
const lit = paint('#000', { name: 'window', emissive: color('#ffb650') });

/** `facets` with a finish for each ring, from a profile of `radius y` pairs. */
function solid(mesh, random, profile, sides, roughness, finishes) {
  const rings = profile.split(',').map((ring) => ring.trim().split(' ').map(Number));
  facets(mesh, random, rings, sides, roughness, (ring) => finishes[ring] ?? finishes.at(-1));
}

export function pine(mesh, random) {
  solid(mesh, random, '0.24 -0.6, 0.16 2', 5, 0, [bark]);
  for (let tier = 0; tier < 5; tier++) {
    const radius = 1.6 - tier * 0.27;
    const bough = mesh.at([0, 1.5 + tier * 0.98, 0], [random(-5, 5), tier * 47, random(-5, 5)]);
    const profile = `0.1 0.25, ${radius} 0, ${radius * 0.7} 0.5, 0 1.65`;
    solid(bough, random, profile, 6, 0.16, [needles, needles, snow]);
  }
}

export function birch(mesh, random) {
  const pale = paint('#c9cfdc');
  const trunk = mesh.at([0, -0.5, 0], [3, 0, -4]);
  const profile = '0.16 0, 0.13 1.3, 0.13 1.42, 0.11 2.4, 0.11 2.5, 0.08 4, 0 6.4';
  solid(trunk, random, profile, 4, 0.1, [pale, iron, pale, iron, pale]);
  for (let i = 0; i < 7; i++) {
    const limb = trunk.at([0, 2.6 + i * 0.42, 0], [random(35, 55), i * 137, 0]);
    cone(limb, pale, 0.055, 2 - i * 0.17, 3);
    cone(limb.at([0, 0.6, 0], [-35, 0, 20]), pale, 0.035, 1.1 - i * 0.08, 3);
  }
}

export function rock(mesh, random) {
  solid(mesh, random, '0.8 -0.4, 0.85 0.55, 0.7 0.8, 0 1.05', 6, 0.2, [stone, snow]);
}

/** The flame goes at 0.75 2.5 0. */
export function lamp(mesh, random) {
  mesh.box(timber, [0, -0.5, 0], [0.17, 3.8, 0.17]);
  mesh.box(timber, [0.35, 3.02, 0], [1.15, 0.12, 0.12]);
  mesh.box(snow, [0.45, 3.14, 0], [0.9, 0.07, 0.15]);
  mesh.beam(timber, [0, 2.55, 0], [0.45, 3.05, 0], 0.08);
  cone(mesh.at([0, 3.3, 0]), snow, 0.15, 0.16, 5);
  const cage = mesh.at([0.75, 2.5, 0]);
  solid(cage, random, '0 0.2, 0.3 0.2, 0.16 0.34, 0 0.54', 6, 0, [iron, iron, snow]);
  drum(cage, iron, 0.15, -0.25, -0.2, 6);
  for (const turns of [0.125, 0.375, 0.625, 0.875]) {
    cage.beam(iron, around(turns, 0.14, -0.2), around(turns, 0.2, 0.2), 0.025);
  }
}

/** Stakes with red tips mark both sides of the trail, in the scene's own space. */
export function stakes(mesh, random) {
  for (let leg = 1; leg < BENDS.length - 2; leg++) {
    const [from, to] = [BENDS[leg], BENDS[leg + 1]];
    const [dx, dz] = vec2.normalize([], vec2.subtract([], to, from));
    times(3, (i) => {
      const side = (leg + i) % 2 ? 1.9 : -1.9;
      const [x, z] = vec2.scaleAndAdd([], vec2.lerp([], from, to, (i + 0.5) / 3), [dz, -dx], side);
      const stake = mesh.at([x, heightAt(x, z), z], [random(-9, 9), random(0, 90), random(-9, 9)]);
      stake.box(timber, [0, -0.2, 0], [0.08, 1.1, 0.08]);
      stake.box(red, [0, 0.9, 0], [0.1, 0.26, 0.1]);
      cone(stake.at([0, 1.16, 0]), snow, 0.08, 0.09, 4);
    });
  }
}

/** Its door faces +z. */
export function cabin(mesh) {
  for (let course = 0; course < 13; course++) {
    const y = course * 0.3;
    const finish = course % 2 ? timber : paint('#68432e');
    const half = course < 8 ? 2.3 : 2.3 - (course - 7) * 0.4;
    for (const side of [-1, 1]) {
      drum(mesh.at([0, y, side * 1.8], [0, 0, 90]), finish, 0.18, -half, half, 6);
      if (course < 8)
        drum(mesh.at([side * 2, y + 0.15, 0], [90, 0, 0]), finish, 0.18, -2.1, 2.1, 6);
    }
  }
  for (const side of [-1, 1]) {
    const slope = mesh.at([0, 3.95, 0], [0, 0, -37 * side]);
    slope.box(bark, [side * 1.6, -0.12, 0], [3.3, 0.14, 4.6]);
    slope.box(snow, [side * 1.52, 0.02, 0], [3.5, 0.3, 4.75 + side * 0.02]);
  }
  mesh.box(stone, [1.1, 3, -0.6], [0.6, 1.8, 0.6]);
  mesh.box(snow, [1.1, 4.8, -0.6], [0.7, 0.12, 0.7]);
  mesh.box(paint('#8c2f2a'), [-0.8, 0, 1.95], [0.95, 1.9, 0.14]);
  for (const wall of [
    mesh.at([0.85, 1, 1.98]),
    mesh.at([-2.18, 1, 0], [0, -90, 0]),
    mesh.at([2.18, 1, 0], [0, 90, 0]),
  ]) {
    wall.box(bark, [0, -0.08, 0], [1.06, 0.96, 0.06]);
    wall.box(snow, [0, -0.12, 0.06], [1.15, 0.1, 0.2]);
    for (const x of [-0.24, 0.24]) {
      for (const y of [0, 0.43]) wall.box(lit, [x, y, 0.03], [0.4, 0.37, 0.04]);
    }
  }
}

/** Its board faces +z, around 0 1.45 0.1. */
export function signpost(mesh) {
  mesh.box(timber, [0, -0.4, 0], [0.14, 2.2, 0.1]);
  mesh.box(bark, [0, 1.17, 0.06], [1.9, 0.56, 0.06]);
  mesh.box(snow, [0, 1.73, 0.04], [1.94, 0.08, 0.16]);
}

export function stump(mesh, random) {
  solid(mesh, random, '0.8 -0.2, 0.55 0.35, 0.5 0.72, 0.48 0.8, 0 0.84', 8, 0.08, [
    bark,
    bark,
    snow,
  ]);
}

/** A stone drum, and an iron basket with a nest in it at a height of 1.5. */
export function beacon(mesh, random) {
  const profile = '1.7 -0.3, 1.6 0.45, 1.15 0.55, 1.05 1.05, 0 1.1';
  solid(mesh, random, profile, 9, 0.05, [stone, snow, stone, snow]);
  solid(mesh, random, '0.5 1.05, 0.95 1.4, 0.85 1.55, 0 1.45', 10, 0.1, [straw]);
  times(10, (i) => {
    mesh.beam(iron, around(i / 10, 0.7, 1), around(i / 10, 1.12, 1.75), 0.07);
    const twig = mesh.at(around((i + 0.5) / 10, 0.9, 1.5), [
      random(70, 100),
      i * 36 + random(60, 100),
      0,
    ]);
    drum(twig, straw, 0.03, -0.55, 0.55, 3);
  });
}

export function menhir(mesh, random) {
  solid(mesh, random, '0.6 -0.3, 0.62 1.2, 0.45 2.5, 0.36 2.75, 0 2.95', 5, 0.15, [
    stone,
    stone,
    snow,
  ]);
}

export function egg(mesh) {
  ball(mesh, paint('#cfeee8'), 0.2, 0.27);
}

/** Its flame is at the origin, and its handle 0.2 above. */
export function lantern(mesh) {
  cone(mesh.at([0, 0.09, 0]), iron, 0.11, 0.11, 6);
  drum(mesh, iron, 0.08, -0.12, -0.09, 6);
  times(3, (i) => mesh.beam(iron, around(i / 3, 0.075, -0.1), around(i / 3, 0.085, 0.1), 0.015));
}
