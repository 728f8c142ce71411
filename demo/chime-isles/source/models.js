import { color, mix, pick } from '../../tools/color.js';
import { MeshBuilder } from '../../tools/mesh-builder.js';
import { seededRandom } from '../../tools/random.js';
import { around, ball, dappled, facets, glowing, painted } from './facets.js';

function tree(mesh, random, { leaves, pines }) {
  const height = random(1.7, 2.5);
  const foliage = dappled(random, pick(leaves, random()));
  // prettier-ignore
  facets(mesh, random, [[0.3, 0], [0.18, 0.4], [0.13, height]], 5, 0.05, dappled(random, '#8a6248'));
  for (let i = 0; i < 3; i++) {
    if (pines) {
      const tier = mesh.at([0, height - 1 + i * 0.95, 0]);
      // prettier-ignore
      facets(tier, random, [[0, 0.1], [1.35 - i * 0.33, 0], [0, 1.8]], 7, 0.08, foliage);
    } else {
      const centre = around(i * 2.6 + height * 9, i && 0.85, height + (i ? 0.1 : 0.8));
      ball(mesh.at(centre), random, i ? 0.85 : 1.3, foliage);
    }
  }
}

/** A rock that hangs in the air, with level turf at y = 0. */
function ground(mesh, random, radius, sides, { grass, rock }) {
  // prettier-ignore
  const profile = [[0, -1.25], [0.3, -0.9], [0.62, -0.55], [0.88, -0.25], [0.97, -0.08], [1.04, -0.05], [0.98, 0], [0.62, 0], [0.3, 0], [0, 0]];
  const scaled = profile.map((point) => point.map((part) => part * radius));
  facets(mesh, random, scaled, sides, 0.05, (ring) =>
    ring > 3 ? dappled(random, grass, 0.07)() : dappled(random, rock, 0.18)(),
  );
}

/** 14 m across. Its trees leave a way clear along z. */
function isle(season) {
  const [mesh, random] = [new MeshBuilder(), seededRandom(season.seed)];
  ground(mesh, random, 7, 16, season);
  for (const degrees of [58, 88, 128, 232, 268, 304]) {
    const angle = (degrees * Math.PI) / 180;
    tree(mesh.at(around(angle, random(4.8, 5.8))), random, season);
    const boulder = mesh.at(around(angle + 0.27, random(5, 6), 0.1));
    ball(boulder, random, random(0.3, 0.65), dappled(random, '#a9a6ae'));
  }
  return [{ name: 'Isle', mesh }];
}

function stone(season) {
  const mesh = new MeshBuilder();
  ground(mesh, seededRandom(season.seed), 1.7, 9, season);
  return [{ name: 'Stone', mesh }];
}

/** Apart from the isle, so that nobody trips over them. */
function flowers({ seed, grass, petals, glow }) {
  const random = seededRandom(seed + 1);
  const scatter = (count) =>
    Array.from({ length: count }, () => ({
      position: around(random(0, 7), 6.2 * Math.sqrt(random(0.03, 1))),
      yaw: random(0, 360),
      scale: Array(3).fill(random(0.7, 1.3)),
    }));
  const blade = (mesh, height) =>
    // prettier-ignore
    facets(mesh, random, [[0.025, 0], [0, height]], 3, 0, () => painted(mix(color(grass), [1, 1, 0.5], 0.08)));
  const tuft = new MeshBuilder();
  for (let i = 0; i < 4; i++) blade(tuft.at([0, 0, 0], [22, i * 95, 0]), random(0.16, 0.3));
  const blooms = petals.map((css) => {
    const mesh = new MeshBuilder();
    blade(mesh, 0.26);
    const finish = glow ? glowing(css) : painted(color(css));
    ball(mesh.at([0, 0.24, 0]), random, 0.06, () => finish, 0.6);
    return { name: 'Flower', mesh, copies: scatter(14) };
  });
  return [{ name: 'Tuft', mesh: tuft, copies: scatter(60) }, ...blooms];
}

function chime() {
  const mesh = new MeshBuilder();
  const random = seededRandom(4);
  const finishes = [glowing('#ffb52e', '#b85c00'), glowing('#ffe08a', '#d98e1c')];
  // prettier-ignore
  facets(mesh, random, [[0, -0.42], [0.22, -0.04], [0.22, 0.1], [0, 0.42]], 5, 0, () => pick(finishes, random()));
  return [{ name: 'Chime', mesh }];
}

/** A ring of stones around a point 1.3 m up. */
function gate() {
  const [mesh, random] = [new MeshBuilder(), seededRandom(5)];
  for (let i = -5; i <= 5; i++) {
    const block = mesh.at([0, 1.3, 0], [0, 0, i * 26]);
    const size = [0.74, i % 2 ? 0.42 : 0.56, i % 2 ? 0.5 : 0.62];
    block.box(dappled(random, '#e6dccb', 0.12)(), [0, 1.45, 0], size);
  }
  return [{ name: 'Gate', mesh }];
}

function clouds() {
  const [mesh, random] = [new MeshBuilder(), seededRandom(6)];
  const white = glowing('#e8e8e8', '#4a4e5c', 1);
  for (const [x, radius] of [
    [0, 1],
    [-1.1, 0.7],
    [1.15, 0.75],
    [2, 0.45],
  ]) {
    ball(mesh.at([x, 0, random(-0.3, 0.3)]), random, radius, () => white, 0.6);
  }
  const copies = Array.from({ length: 70 }, (_, i) => ({
    position: around(i * 2.4, 12 + i * 1.3, random(-24, -13) + (i > 50 ? random(0, 26) : 0)),
    yaw: random(-40, 40),
    scale: Array(3).fill(random(3, 6.5)),
  }));
  return [{ name: 'Cloud', mesh, copies }];
}

function stars() {
  const [mesh, random] = [new MeshBuilder(), seededRandom(7)];
  const light = glowing('white');
  // prettier-ignore
  facets(mesh, random, [[0, -1], [1, 0], [0, 1]], 4, 0, () => light);
  const copies = Array.from({ length: 260 }, () => {
    const height = random(0.03, 1);
    return {
      position: around(random(0, 7), 90 * Math.sqrt(1 - height ** 2), 90 * height),
      scale: Array(3).fill(random(0.1, 0.28)),
    };
  });
  return [{ name: 'Star', mesh, copies }];
}

// prettier-ignore
const seasons = {
  spring: { seed: 10, grass: '#7fb84e', rock: '#b08a6c', leaves: ['#5aa647', '#f5b0c8', '#86c24f'], petals: ['white', '#ffd84d', '#ff8fb1'] },
  autumn: { seed: 20, grass: '#c2a54a', rock: '#a8705a', leaves: ['#e8742c', '#d1452e', '#f2b134'], petals: ['#d1452e', '#fff1d0'] },
  night: { seed: 30, grass: '#4d9a8f', rock: '#7a76a3', leaves: ['#2f7d78', '#3b6f9c'], petals: ['#7df0ff', '#d6a2ff'], pines: true, glow: true },
};

export const models = { chime, gate, clouds, stars };
for (const [name, season] of Object.entries(seasons)) {
  for (const make of [isle, stone, flowers]) models[`${name}-${make.name}`] = () => make(season);
}
