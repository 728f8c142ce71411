// The scene that every side draws: stacks of five objects, each the child of the one below, on a
// floor. A tenth of the stacks turn.
export const STACKS = 1000;
export const LEVELS = 5;
export const FLOOR = { size: 140, color: '#808080' };
export const STAGE = {
  camera: { position: [0, 70, 80], pitch: -44, fov: 50, near: 1, far: 200 },
  light: { pitch: -60, yaw: 25, shadowReach: 90 },
};
/** Of each object above the first, in its parent. */
export const OFFSET = [0.25, 0.8, 0];

const channel = (i) => (96 + (i % 5) * 36).toString(16);
export const COLORS = Array.from(
  { length: 20 },
  (_, i) => `#${channel(i)}${channel(i * 2 + (i >> 2))}${channel(i * 3 + 1 + (i >> 1))}`,
);

/** A spindle with this many sides and this radius, as arrays for a geometry. */
function spindle(sides, radius) {
  const [positions, normals, indices] = [[], [], []];
  for (let side = 0; side < sides; side++) {
    const [x, z] = [Math.sin, Math.cos].map((wave) => wave((side / sides) * 2 * Math.PI));
    positions.push(x * radius, 0.4, z * radius);
    normals.push(x, 0, z);
    const next = (side + 1) % sides;
    indices.push(side, next, sides, next, side, sides + 1);
  }
  return {
    positions: [...positions, 0, 1, 0, 0, 0, 0],
    normals: [...normals, 0, 1, 0, 0, -1, 0],
    indices,
  };
}

export const MESHES = Array.from({ length: 50 }, (_, i) => ({
  ...spindle(4 + (i % 10), 0.6 + Math.floor(i / 10) * 0.1),
  material: i % COLORS.length,
}));

export const meshOf = (stack, level) => (stack * 7 + level * 11) % MESHES.length;
export const placeOf = (stack) => [((stack % 40) - 19.5) * 3, 0, (Math.floor(stack / 40) - 12) * 3];
export const turns = (stack) => stack % 10 === 3;
/** In degrees. */
export const yawOf = (stack, frame) => stack + frame * 3;
