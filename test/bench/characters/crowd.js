// The scene that every side draws: a wall of characters, each at its own time in one clip.
export const COUNT = 200;
export const STAGE = {
  camera: { position: [0, 0, 40], pitch: 0, fov: 40, near: 1, far: 100 },
  light: { pitch: 0, yaw: 0 },
};

export const placeOf = (index) => [
  ((index % 20) - 9.5) * 2.4,
  (Math.floor(index / 20) - 5) * 2.6,
  0,
];
export const startOf = (index) => index * 0.037;
export const blobUrlOf = async (url) => URL.createObjectURL(await (await fetch(url)).blob());
