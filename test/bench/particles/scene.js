export const VIEWPORT = { width: 320, height: 180 };
export const COUNT = 100_000;
export const CAMERA = { position: [0, 3, 12], fov: 60 };
/** A fountain. The cone is a half angle, in degrees. */
export const FOUNTAIN = { lifetime: 2, speed: [7, 10], cone: 25, gravity: -9.81, size: 0.03 };
