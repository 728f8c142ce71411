import { vec3 } from 'gl-matrix';
import { color, mix, pick, shade } from '../../tools/color.js';
import { MeshBuilder } from '../../tools/mesh-builder.js';
import { seededRandom, spaceNoise } from '../../tools/random.js';
import { foliage, painted, stained } from './finishes.js';

const random = seededRandom(11);
const randomDirection = () => vec3.normalize([], [random(-1, 1), random(-1, 1), random(-1, 1)]);

/** A spray of leaves on a square, lit as if it faced `normal`. */
function leafCard(mesh, tint, centre, facing, size, normal) {
  const right = vec3.normalize([], vec3.cross([], randomDirection(), facing));
  const up = vec3.cross([], facing, right);
  mesh.grid({ ...foliage, color: tint }, 1, 1, (u, v) => {
    const edge = vec3.scaleAndAdd([], centre, right, (u - 0.5) * size);
    return { position: vec3.scaleAndAdd([], edge, up, (v - 0.5) * size), normal, uv: [u, v] };
  });
}

/** A ball of leaves of radius 1, which serves for bushes and for the crowns of trees. */
export function leafBall() {
  const mesh = new MeshBuilder();
  const core = [0, 1, 2, 3, 4].map((i) => [
    Math.sin((i * Math.PI) / 4),
    -Math.cos((i * Math.PI) / 4),
  ]);
  mesh.lathe(
    painted('#3c6328'),
    core.map((point) => shade(point, 0.72)),
    7,
  );
  const cards = 70;
  for (let i = 0; i < cards; i++) {
    const y = 1 - (2 * i + 1) / cards;
    const normal = [
      Math.sqrt(1 - y * y) * Math.cos(i * 2.4),
      y,
      Math.sqrt(1 - y * y) * Math.sin(i * 2.4),
    ];
    const facing = vec3.normalize([], vec3.scaleAndAdd([], normal, randomDirection(), 0.75));
    const tint = shade([1, 1, 0.9], random(0.8, 1) * (0.85 + 0.15 * y));
    const centre = vec3.scale([], normal, random(0.72, 0.92));
    leafCard(mesh, tint, centre, facing, 0.85, vec3.add([], normal, [0, 0.5, 0]));
  }
  return mesh;
}

/** One place for the ball of leaves. */
export function bush(position, radius, tallness = 0.9) {
  return { position, yaw: random(0, 360), scale: [radius, radius * tallness, radius] };
}

/** Adds a trunk and boughs, and returns the places for their leaves. */
export function tree(mesh, [x, y, z], height) {
  const bark = stained('#80644a');
  const fork = height * 0.42;
  const trunk = [0.075, 0.048, 0.04, 0.034].map((radius, i) => [
    radius * height * 0.8,
    (fork * i * i) / 8,
  ]);
  mesh.at([x, y, z]).lathe(bark, trunk, 8, 2);
  const crowns = [bush([x, y + height * 0.82, z], height * 0.24)];
  for (let i = 0; i < 5; i++) {
    const [angle, reach] = [i * 1.26 + random(0, 0.4), height * random(0.19, 0.25)];
    const end = [
      x + reach * Math.sin(angle),
      y + height * random(0.6, 0.72),
      z + reach * Math.cos(angle),
    ];
    mesh.beam(bark, [x, y + fork, z], end, height * 0.022);
    crowns.push(bush(end, height * random(0.17, 0.21)));
  }
  return crowns;
}

/** Ivy that hangs from the origin, on a wall that faces +z. */
export function ivy(mesh, width, drop) {
  for (let i = 0; i < width * drop * 9; i++) {
    const across = random(-1, 1);
    const centre = [
      (across * width) / 2,
      -drop * random() ** 1.5 * (1 - across ** 2),
      random(0.1, 0.2),
    ];
    const facing = vec3.normalize([], [random(-0.15, 0.15), random(0, 0.2), 1]);
    leafCard(mesh, shade([0.8, 0.95, 0.85], random(0.6, 1)), centre, facing, 0.7, [0, 0.6, 1]);
  }
}

/** Blossoms on the upper half of a bush. */
export function blossoms(mesh, { position, scale }, colors) {
  for (let i = 0; i < 14; i++) {
    const [pitch, yaw] = [random(10, 95), random(0, 360)];
    const size = random(0.035, 0.055);
    const petal = mesh.at(position, [pitch, yaw, 0]).at([0, scale[1] * 1.05, 0]);
    // prettier-ignore
    petal.lathe(painted(pick(colors, random())), [[size, 0], [0, size / 2]], 4);
  }
}

/** Meadows all around, which rise to hills. */
export function countryside(mesh) {
  const heightAt = (x, z) => {
    const rise = Math.min(1, Math.max(0, Math.hypot(x, z) - 35) / 75);
    return rise * (20 + 12 * spaceNoise([x, 0, z], 70)) - 0.1;
  };
  const [green, gold] = ['#5f8f3e', '#a3ad52'].map(color);
  const fields = { ...painted('white'), color: (at) => mix(green, gold, 0.4 + spaceNoise(at, 25)) };
  const radii = [130, 110, 90, 70, 50, 35, 8];
  mesh.grid(fields, 48, radii.length - 1, (column, row) => {
    const angle = (column / 48) * 2 * Math.PI;
    const [x, z] = [radii[row] * Math.sin(angle), radii[row] * Math.cos(angle)];
    const y = heightAt(x, z);
    const normal = [y - heightAt(x + 1, z), 1, y - heightAt(x, z + 1)];
    return { position: [x, y, z], normal };
  });
}
