// The scene that every side draws: a wall of characters, each at its own time in one clip.
export const VIEWPORT = { width: 320, height: 180 };
export const COUNT = 200;
export const CAMERA = { position: [0, 0, 40], fov: 40, near: 1, far: 100 };

export const placeOf = (index) => [
  ((index % 20) - 9.5) * 2.4,
  (Math.floor(index / 20) - 5) * 2.6,
  0,
];
export const startOf = (index) => index * 0.037;
