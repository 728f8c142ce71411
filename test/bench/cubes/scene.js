// The scene that every side draws: a rolling sheet of cubes, all in view, under one light.
export const COUNT = 10_000;
export const COLOR = '#e08030';
export const STAGE = {
  camera: { position: [0, 110, 120], pitch: -46, fov: 50, near: 1, far: 500 },
  light: { pitch: -55, yaw: 25 },
};

const COLUMNS = 125;
const SPACING = 1.3;
const wave = Float32Array.from({ length: 64 }, (_, i) => 5 * Math.sin((i / 32) * Math.PI));

export const xOf = (index) => ((index % COLUMNS) - COLUMNS / 2) * SPACING;
export const yOf = (index, frame) => wave[((index % COLUMNS) + frame) & 63];
export const zOf = (index) => (Math.floor(index / COLUMNS) - COUNT / COLUMNS / 2) * SPACING;
