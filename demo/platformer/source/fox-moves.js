// Each clip gives, for a share of its length, the parts' turns in degrees, how far the body rises
// and how wide the eyes are open.
import { wave } from '../../tools/write-figure.js';

/** Both arms and both legs. Positive angles swing back, and `out` lifts the arms sideways. */
const limbs = ({ arms: [leftArm, rightArm], out, legs: [leftLeg, rightLeg] }) => ({
  leftArm: [leftArm, 0, out],
  rightArm: [rightArm, 0, -out],
  leftLeg: [leftLeg, 0, 0],
  rightLeg: [rightLeg, 0, 0],
});

export const clips = {
  Idle: {
    seconds: 3,
    at: (t) => ({
      ...limbs({ arms: [0, 0], out: 22 + 4 * wave(t, 2), legs: [0, 0] }),
      head: [2 * wave(t, 2), 16 * wave(t), 4 * wave(t, 1, 0.2)],
      tail: [0, 32 * wave(t, 3), 0],
      scarf: [-25, 12 * wave(t, 2), 0],
      rise: 0.008 * wave(t, 2),
      open: t === 0.75 ? 0.1 : 1,
    }),
  },
  Run: {
    seconds: 0.44,
    at: (t) => ({
      ...limbs({
        arms: [-60 * wave(t), 60 * wave(t)],
        out: 28,
        legs: [58 * wave(t), -58 * wave(t)],
      }),
      body: [14, 8 * wave(t), 0],
      head: [-10, -8 * wave(t), 0],
      tail: [-22 + 10 * wave(t, 2, 0.2), 20 * wave(t, 1, 0.25), 0],
      scarf: [10 + 16 * wave(t, 2), 0, 0],
      rise: 0.06 * Math.abs(wave(t)),
    }),
  },
  Jump: {
    seconds: 0.6,
    at: (t) => ({
      ...limbs({ arms: [-140, 45], out: 30, legs: [35, -55] }),
      body: [4, 12, 0],
      head: [-14, -10, 0],
      tail: [-48 + 6 * wave(t), 0, 0],
      scarf: [-35, 0, 0],
    }),
  },
  Fall: {
    seconds: 0.4,
    at: (t) => ({
      ...limbs({ arms: [0, 0], out: 105 + 22 * wave(t), legs: [25 * wave(t), -25 * wave(t)] }),
      head: [12, 0, 0],
      tail: [18, 10 * wave(t), 0],
      scarf: [45 + 12 * wave(t, 2), 0, 0],
      open: 1.2,
    }),
  },
  Dash: {
    seconds: 0.3,
    at: (t) => ({
      ...limbs({ arms: [35, 35], out: 40, legs: [30, 20] }),
      body: [62, 0, 0],
      head: [-48, 0, 0],
      tail: [-80, 6 * wave(t), 0],
      scarf: [-40 + 10 * wave(t, 2), 0, 0],
      open: 0.6,
    }),
  },
  Roll: {
    seconds: 0.45,
    at: (t) => ({
      ...limbs({ arms: [-70, -70], out: 5, legs: [-95, -95] }),
      body: [360 * t, 0, 0],
      head: [55, 0, 0],
      tail: [-125, 0, 0],
      rise: -0.08,
      open: 0.1,
    }),
  },
  Cheer: {
    seconds: 1.3,
    at: (t) => ({
      ...limbs({
        arms: [-15, -15],
        out: 85 + 35 * Math.abs(wave(t)),
        legs: [20 * wave(t), -20 * wave(t)],
      }),
      body: [0, 0, 7 * wave(t)],
      head: [-8, 0, 6 * wave(t)],
      tail: [0, 45 * wave(t, 2), 0],
      rise: 0.28 * Math.abs(wave(t)),
    }),
  },
};
