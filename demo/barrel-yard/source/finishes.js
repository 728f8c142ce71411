// A few materials, tinted by vertex colours into many finishes.
import { color } from '../../tools/color.js';
import * as textures from './textures.js';

const textured = (name, size, metres, more) => ({
  name,
  painter: textures[name],
  size,
  metres,
  ...more,
});

const wood = textured('boards', 256, 1.2, { cell: 3, grain: true, roughness: 0.75 });
const plaster = textured('plaster', 128, 2, { cell: 1.5 });
const plain = { name: 'plain' };

const tinted = (material) => (css) => ({ material, color: color(css) });

export const stained = tinted(wood);
export const washed = tinted(plaster);
export const painted = tinted(plain);

export const cobbles = { material: textured('cobbles', 512, 2.8, { cell: 0.7, roughness: 0.8 }) };
export const brick = { material: textured('bricks', 256, 1.3, { cell: 1.2 }) };
export const stone = { material: textured('stoneBlocks', 256, 1.9, { cell: 1.4 }) };
export const tiles = { material: textured('roofTiles', 256, 2.1, { roughness: 0.75 }) };
export const foliage = { material: textured('leaves', 128, 1) };
export const glow = {
  material: { name: 'lamp glass', emissive: color('#ffc670') },
  color: color('#ffd9a0'),
};
export const steel = {
  material: { name: 'steel', metalness: 0.6, roughness: 0.5 },
  color: color('#5d5e63'),
};

export const timber = stained('#8f6a4c');
export const planks = stained('#e6c294');
export const iron = painted('#2e2f33');
export const dressedStone = washed('#dccfb4');
