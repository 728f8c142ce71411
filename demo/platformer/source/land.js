// Ground and scenery, in each level's colours. Pillars stand on the sea, so scaling keeps their foam.
import { color, mix, pick } from '../../tools/color.js';
import { seededRandom, spaceNoise } from '../../tools/random.js';
import { around, ball, cone, drum, paint, times, tinted, turned } from './shapes.js';

export const themes = {
  lagoon: {
    turf: ['#74cf3c', '#5cba36', '#3f9e35'],
    cliff: ['#e9a85c', '#cf8642'],
    sea: ['#0fa3d6', '#33cfdd', '#f4ffff'],
    blooms: ['#ffffff', '#ffd93b', '#ff7aa8'],
  },
  ember: {
    turf: ['#a58fe0', '#907ad2', '#6f58b8'],
    cliff: ['#5d4478', '#483463'],
    sea: ['#e2381c', '#ff8f1f', '#ffe27a'],
    blooms: ['#7ff5ff', '#ffc2f0', '#ffffff'],
  },
};

function chequers(mesh, { cliff }, radius, height, sides) {
  const rows = Math.round(height / 0.7);
  for (let row = 0; row < rows; row++) {
    const [low, high] = [row, row + 1].map((level) => (level / rows) * (height - 0.1));
    for (let side = 0; side < sides; side++) {
      const [left, right] = [side / sides, (side + 1) / sides];
      const corners = [left, right].map((turns) => around(turns, radius, low));
      corners.push(around(right, radius, high), around(left, radius, high));
      mesh.face(paint(cliff[(row + side) % 2]), ...corners);
    }
  }
}

function flowers(mesh, { blooms, turf }, radius, count) {
  const random = seededRandom(count);
  for (let i = 0; i < count; i++) {
    const plant = mesh.at(around(random(), radius * random(0.62, 0.93)));
    for (const yaw of [0, 120, 240])
      cone(plant.at([0, 0, 0], [28, yaw, 0]), paint(turf[2]), 0.04, 0.2, 3);
    if (i % 3) ball(plant.at([0, 0.19, 0]), paint(pick(blooms, random())), 0.075, 0.045, 6);
  }
}

export function pillar(mesh, theme, radius, height) {
  const { turf } = theme;
  const sides = 2 * Math.round(radius * 3 + 2);
  const top = mesh.at([0, height, 0]);
  chequers(mesh, theme, radius - 0.14, height, sides);
  const rings = Math.round(radius / 0.8);
  for (let ring = 0; ring < rings; ring++) {
    const band = [ring + 1, ring].map((edge) => [((radius - 0.1) * edge) / rings, 0]);
    top.lathe(paint(turf[(rings - ring) % 2]), band, sides);
  }
  const lip = [
    [radius, -0.2],
    [radius + 0.02, -0.07],
    [radius - 0.1, 0],
  ];
  top.lathe(paint(turf[1]), lip, sides);
  // The turf hangs over the edge in scallops.
  top.grid(paint(turf[2]), sides * 4, 1, (column, row) => {
    const turns = column / (sides * 4);
    const drop = row ? 0.17 : 0.28 + 0.17 * Math.abs(Math.sin(turns * sides * Math.PI));
    return { position: around(turns, radius - 0.01, -drop), normal: around(turns, 1, 0.4) };
  });
  flowers(top, theme, radius, Math.round(radius * radius * 1.5));
  const foam = paint('black', { name: 'foam', roughness: 1, emissive: color(theme.sea[2]) });
  mesh.grid(foam, sides * 3, 1, (column, row) => {
    const turns = column / (sides * 3);
    const reach = row ? -0.3 : 0.3 + 0.07 * Math.sin(turns * sides * Math.PI);
    return { position: around(turns, radius + reach, 0.04), normal: [0, 1, 0] };
  });
}

export function palm(mesh) {
  const spine = (i) => [0.02 * i * i, 0.5 * i, 0];
  for (let i = 0; i < 6; i++) {
    const joint = [
      [0.13, 0],
      [0.2 - i * 0.008, 0.55],
      [0, 0.55],
    ];
    turned(mesh.at(spine(i), [0, 0, -4.5 * i]), paint(i % 2 ? '#b9793f' : '#a56633'), joint, 7);
  }
  const crown = mesh.at(spine(6));
  for (let i = 0; i < 3; i++)
    ball(crown.at(around(i / 3, 0.2, -0.12)), paint('#6d4326'), 0.15, 0.16, 6);
  for (let leaf = 0; leaf < 8; leaf++) {
    const green = paint(leaf % 2 ? '#2fae4a' : '#56c93f');
    for (const face of [1, -1]) {
      crown.at([0, 0, 0], [(leaf % 2) * 20 - 10, leaf * 45, 0]).grid(green, 2, 5, (column, row) => {
        const [across, along] = [(1 - column) * face, row / 5];
        const width = 0.36 * Math.sin(along * Math.PI);
        const y = 1.5 * along - 1.9 * along * along - Math.abs(across) * width * 0.5;
        return { position: [across * width, y, along * 1.8], normal: [across * 0.4, 1, 0] };
      });
    }
  }
}

export function crystals(mesh) {
  const glow = paint('#58e6ff', { name: 'crystal', roughness: 0.3, emissive: color('#14708f') });
  [2.2, 1.4, 1, 1.2].forEach((height, i) => {
    const shard = mesh.at(around(i / 3, i && 0.3, -0.1), [i && 24, i * 120, 0]);
    for (let side = 0; side < 5; side++) {
      const [a, b] = [side / 5, (side + 1) / 5];
      const shoulders = [a, b].map((turns) => around(turns, height * 0.15, height * 0.75));
      shard.face(glow, around(a, 0.15), around(b, 0.15), shoulders[1], shoulders[0]);
      shard.face(glow, ...shoulders, [0, height, 0]);
    }
  });
}

/** The sea, with ripples near the course and far hills and clouds around it. */
export function surroundings(mesh, { sea, turf, cliff }, hasVolcanoes) {
  const [deep, shallow] = sea.map((css) => color(css));
  const water = tinted((at) => mix(deep, shallow, 0.4 + 0.45 * spaceNoise(at, 11)));
  const spread = (step) => 45 * (step / 16 - 1) + 255 * (step / 16 - 1) ** 5;
  mesh.grid(water, 32, 32, (column, row) => ({
    position: [spread(column), 0, -30 - spread(row)],
    normal: [0, 1, 0],
  }));
  const random = seededRandom(7);
  const ripple = tinted(() => mix(shallow, color(sea[2]), 0.45));
  for (let i = 0; i < 170; i++) {
    const [width, place] = [random(0.3, 0.9), [random(-35, 35), 0.02, random(-85, 15)]];
    mesh.at(place).grid(ripple, 5, 1, (column, row) => {
      const arc = Math.sin((column / 5) * Math.PI);
      return {
        position: [(column / 2.5 - 1) * width, 0, arc * (0.2 - row * 0.14)],
        normal: [0, 1, 0],
      };
    });
  }
  const far = mesh.at([0, 0, -30]);
  for (let i = 0; i < 22; i++) {
    const [size, hill] = [random(6, 13), far.at(around(i / 22 + random(0, 0.03), random(72, 110)))];
    if (hasVolcanoes) {
      cone(hill, paint(cliff[i % 2]), size * 1.3, size * 1.9, 7);
      cone(hill.at([0, size * 1.5, 0]), paint(sea[1]), size * 0.29, size * 0.42, 7);
    } else {
      ball(hill, paint(turf[i % 3]), size, size * random(0.7, 1.5), 14);
      drum(hill, paint('#ffe9b0'), size * 1.12, 0, 0.4, 14);
    }
  }
}

export function clouds(mesh) {
  const vapour = paint('#999', { name: 'cloud', roughness: 1, emissive: color('#d5dbe6') });
  const random = seededRandom(3);
  for (let i = 0; i < 12; i++) {
    const cloud = mesh.at(around(i / 12, random(70, 95), random(17, 30)), [0, i * 30, 0]);
    times(4, (puff) => {
      const size = random(2.6, 3.6) * (puff % 3 ? 1.3 : 0.85);
      ball(cloud.at([puff * 3.6 - 5, size * 0.4, 0]), vapour, size, size * 0.65, 10);
    });
  }
}
