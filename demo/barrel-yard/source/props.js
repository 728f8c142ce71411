import { vec3 } from 'gl-matrix';
import { dressedStone, glow, iron, painted, planks, stained, stone, timber } from './finishes.js';

export function crate(mesh, size) {
  const [batten, half] = [stained('#c79c6c'), size / 2];
  const bar = size * 0.13;
  mesh.box(planks, [0, 0, 0], [size - 0.05, size - 0.02, size - 0.05], 'bottom');
  for (const yaw of [0, 90, 180, 270]) {
    const side = mesh.at([0, 0, 0], [0, yaw, 0]);
    const inset = half - bar / 2;
    side.box(batten, [inset, 0, inset], [bar, size, bar], 'bottom');
    for (const y of [0, size - bar]) {
      side.box(batten, [0, y, inset], [size - 2 * bar, bar, bar], 'left right back bottom');
    }
    const z = half - 0.025;
    side.beam(batten, [-inset, bar / 2, z], [inset, size - bar / 2, z], bar, 0.03, 'back');
  }
}

/** A lantern on a bracket, which is fixed to a wall at the origin. */
export function lantern(mesh) {
  mesh.beam(iron, [0, 0.5, 0], [0, 0.5, 0.42], 0.035);
  mesh.beam(iron, [0, 0.2, 0], [0, 0.5, 0.2], 0.025);
  const lamp = mesh.at([0, 0, 0.36], [0, 45, 0]);
  // prettier-ignore
  {
    lamp.lathe(iron, [[0, -0.04], [0.11, 0.02]], 4);
    lamp.lathe(glow, [[0.1, 0.02], [0.15, 0.3]], 4);
    lamp.lathe(iron, [[0, 0.3], [0.2, 0.3], [0.04, 0.42], [0.01, 0.5]], 4);
  }
}

/** A string of pennants that sags between two points. */
export function bunting(mesh, from, to, sag) {
  const colors = ['#d9482f', '#f4c13c', '#f6efe0', '#2f8fa3'].map(painted);
  const count = Math.round(vec3.distance(from, to) / 0.55);
  const pointAt = (step, drop = 0) => {
    const part = step / count;
    const [x, y, z] = vec3.lerp([], from, to, part);
    return [x, y - 4 * sag * part * (1 - part) - drop, z + drop * 0.3 * Math.sin(step * 2.1)];
  };
  for (let i = 0; i < count; i++) {
    const cord = [pointAt(i), pointAt(i + 1), pointAt(i + 1, 0.02), pointAt(i, 0.02)];
    const pennant = [pointAt(i + 0.15, 0.02), pointAt(i + 0.85, 0.02), pointAt(i + 0.5, 0.44)];
    for (const [finish, corners] of [
      [iron, cord],
      [colors[i % colors.length], pennant],
    ]) {
      mesh.face(finish, ...corners);
      mesh.face(finish, ...corners.toReversed());
    }
  }
}

/** Steps that climb towards -z and end at the origin. */
export function steps(mesh, width, height, count) {
  for (let i = 1; i < count; i++) {
    const [top, z] = [height * (1 - i / count), (i - 0.5) * 0.36];
    mesh.box(stone, [0, 0, z], [width, top - 0.07, 0.36], 'back top bottom');
    mesh.box(dressedStone, [0, top - 0.07, z + 0.01], [width + 0.04, 0.07, 0.38], 'back bottom');
  }
}

/** A ramp of planks that climbs towards -z and ends at the origin. */
export function ramp(mesh, width, height, run) {
  const length = Math.hypot(run, height);
  const deck = mesh.at([0, height, 0], [(Math.atan2(height, run) * 180) / Math.PI, 0, 0]);
  deck.box(planks, [0, -0.08, length / 2], [width, 0.08, length + 0.02]);
  for (const x of [-width / 2, width / 2]) {
    deck.box(timber, [x, -0.16, length / 2], [0.12, 0.22, length]);
    for (const part of [0.15, 0.5]) {
      mesh.beam(timber, [x, 0, run * part], [x, height * (1 - part) - 0.1, run * part], 0.11);
    }
  }
}

export function bench(mesh) {
  mesh.box(planks, [0, 0.4, 0], [1.8, 0.07, 0.45]);
  for (const x of [-0.7, 0.7]) mesh.box(timber, [x, 0, 0], [0.1, 0.4, 0.38], 'top bottom');
}

export function flowerPot(mesh) {
  // prettier-ignore
  const profile = [[0.17, 0], [0.27, 0.3], [0.26, 0.42], [0.3, 0.44], [0.29, 0.5], [0, 0.48]];
  mesh.lathe(painted('#c06a40'), profile, 10);
}

/** A low stone ring filled with grass. */
export function treeBed(mesh, radius) {
  // prettier-ignore
  {
    mesh.lathe(stone, [[radius, 0], [radius, 0.32]], 14, 4);
    mesh.lathe(dressedStone, [[radius + 0.04, 0.32], [radius + 0.04, 0.4], [radius - 0.2, 0.41], [radius - 0.22, 0.3]], 14, 4);
    mesh.lathe(painted('#5d7d34'), [[radius, 0.33], [0, 0.42]], 14);
  }
}
