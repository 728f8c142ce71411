// Each function paints one point of a tile that repeats both ways.
import { clamp, color, mix, pick, shade } from '../../tools/color.js';
import { hash, seededRandom, tilingNoise as noise } from '../../tools/random.js';

const palette = (list) => list.split(' ').map(color);
const wrap = (value, length) => ((value % length) + length) % length;
/** Rises from 0 like a quarter circle, and stays at 1 once `fraction` is 1. */
const rounded = (fraction) => Math.sqrt(1 - (1 - clamp(fraction)) ** 2);

/** The block of a running bond at a point: its own random numbers, and the way to its edge. */
function bond(u, v, columns, rows, { stagger = 0, corner = 0.2 } = {}) {
  const row = wrap(Math.floor(v * rows), rows);
  const across = u * columns + row / 2 + stagger * hash(row, 7);
  const joint = (column) => column + stagger * 0.5 * (hash(wrap(column, columns), row, 3) - 0.5);
  let column = Math.floor(across) + 1;
  while (joint(column) > across) column--;
  // In row heights.
  const toSide = (Math.min(across - joint(column), joint(column + 1) - across) * rows) / columns;
  const toTop = 0.5 - Math.abs(wrap(v * rows, 1) - 0.5);
  const inCorner = [toSide, toTop].map((way) => Math.max(0, corner - way));
  return {
    edge: Math.min(
      toSide,
      toTop,
      corner - Math.hypot(...inCorner) + (Math.min(...inCorner) ? 0 : 1),
    ),
    random: (salt) => hash(wrap(column, columns), row, salt),
  };
}

const cobbleColors = palette('#cbbda8 #bcb1a3 #d4c3a8 #b3ada5 #c8b29a #c0b7a8 #d6c8b3 #b8a797');
const [soil, moss] = palette('#7d6e58 #74843f');

export function cobbles(u, v) {
  const [bentU, bentV] = [u + 0.005 * noise(u + 0.5, v, 13), v + 0.004 * noise(u, v, 11)];
  const { edge, random } = bond(bentU, bentV + 0.006 * noise(u, v, 3), 10, 14, {
    stagger: 1,
    corner: 0.38,
  });
  const inside = edge - 0.025 - 0.035 * random(4);
  const grit = noise(u, v, 40, 40, 2);
  const dome = rounded(inside / 0.26);
  const stone = shade(pick(cobbleColors, random(1)), (0.66 + 0.34 * dome) * (1 + 0.09 * grit));
  const gap = shade(mix(soil, moss, 0.3 + 1.6 * noise(u, v, 3)), 0.9 + 0.25 * grit);
  return {
    color: mix(gap, stone, inside / 0.025),
    height: dome * (0.012 + 0.006 * random(2) + 0.004 * noise(u, v, 18)) + 0.0005 * grit,
  };
}

function masonry({ columns, rows, stagger, joint, colors, mortar }) {
  return (u, v) => {
    const { edge, random } = bond(u, v, columns, rows, { stagger, corner: joint * 3 });
    const wear = noise(u, v, 22, 22, 2);
    const inside = (edge - joint * (1 + 0.35 * wear)) / joint;
    const face = shade(pick(colors, random(1)), 1 + 0.08 * wear + 0.1 * noise(u, v, 4));
    return {
      color: mix(mortar, face, inside * 1.5 + 0.5),
      height: 0.008 * rounded(inside / 2) + 0.0012 * wear,
    };
  };
}

export const bricks = masonry({
  columns: 4,
  rows: 12,
  stagger: 0,
  joint: 0.065,
  colors: palette('#b9633f #c4744a #a9573b #cc8558 #b36a48 #9a543f #c06b43'),
  mortar: color('#c9b79c'),
});

export const stoneBlocks = masonry({
  columns: 3,
  rows: 6,
  stagger: 0.8,
  joint: 0.028,
  colors: palette('#d3c4a6 #c6b89e #dbcdb0 #bfb29c #cfbc9a'),
  mortar: color('#968872'),
});

export function plaster(u, v) {
  const patches = noise(u, v, 4, 4, 4);
  return {
    color: shade([0.9, 0.89, 0.86], 0.96 + 0.045 * patches),
    height: 0.006 * patches + 0.0012 * noise(u, v, 24, 40),
  };
}

const [paleWood, darkWood] = palette('#f3e6d3 #b9a48c');

/** Eight boards that lie along u. They are pale, to be tinted. */
export function boards(u, v) {
  const board = Math.floor(v * 8);
  const toJoint = 0.5 - Math.abs(wrap(v * 8, 1) - 0.5);
  const along = u + hash(board, 1);
  const grain = noise(along, v + 0.012 * noise(along, v, 3, 6), 1.5, 46, 2);
  const wood = shade(mix(paleWood, darkWood, 0.4 + 0.4 * grain), 0.74 + 0.26 * hash(board, 2));
  const raised = rounded((toJoint - 0.015) / 0.07);
  return { color: shade(wood, 0.35 + 0.65 * raised), height: 0.004 * raised - 0.0005 * grain };
}

const tileColors = palette('#cf6a3c #c25c36 #dc7f48 #b55636 #d4743f #e0925c');

export function roofTiles(u, v) {
  const column = Math.floor(u * 8);
  const curve = Math.sin(wrap(u * 8, 1) * Math.PI);
  const course = v * 6 - 0.16 * curve;
  const down = wrap(course, 1);
  const tile = pick(tileColors, hash(column, wrap(Math.floor(course), 6)));
  const light = (0.4 + 0.6 * Math.sqrt(curve)) * (0.4 + 0.6 * clamp(down / 0.22));
  return {
    color: shade(tile, light * (1 + 0.1 * noise(u, v, 14, 14, 2))),
    height: 0.055 * curve + 0.02 * down,
  };
}

const leafColors = palette('#6f9e35 #86b23e #5a8c32 #9cc04a #4f8030');
const random = seededRandom(5);
const spray = Array.from({ length: 46 }, (_, i) => {
  const [angle, radius] = [i * 2.4, 0.4 * Math.sqrt(1 - i / 46)];
  return {
    x: 0.5 + radius * Math.cos(angle),
    y: 0.5 + radius * Math.sin(angle),
    heading: angle + random(-0.8, 0.8),
    tint: pick(leafColors, random()),
  };
});

/** A round spray of leaves. It does not repeat. */
export function leaves(u, v) {
  for (const { x, y, heading, tint } of spray) {
    const along = ((u - x) * Math.cos(heading) + (v - y) * Math.sin(heading)) / 0.09;
    const across = ((v - y) * Math.cos(heading) - (u - x) * Math.sin(heading)) / 0.048;
    if (Math.abs(across) < 1 - along ** 2) {
      return { color: shade(tint, across > 0 ? 1 : 0.8), alpha: 1 };
    }
  }
  // Filtering blends the hidden colour into the edges.
  return { color: leafColors[0], alpha: 0 };
}
