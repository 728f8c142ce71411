// Each clip gives, for an angle that goes once round, the joints' turns in degrees, how far the
// hips rise, and how far the eyes close.
const { abs, cos, max, sin } = Math;

const blink = (turn) => max(0, 1 - abs(turn - 4) * 5);
const hanging = { 'arm.l': [0, 0, 12], 'arm.r': [0, 0, -12] };

function stride(side, turn, out) {
  return {
    [`leg.${side}`]: [sin(turn) * 32 - 6, 0, 0],
    [`shin.${side}`]: [max(0, -cos(turn)) * 45 + 4, 0, 0],
    [`arm.${side}`]: [sin(turn) * -35, 0, out],
    [`forearm.${side}`]: [-35, 0, 0],
  };
}

export const clips = {
  Wave: {
    seconds: 2.4,
    at: (turn) => ({
      ...hanging,
      'arm.r': [-15, 0, -100],
      'forearm.r': [0, 0, sin(turn * 3) * 28 - 45],
      hips: [0, 8, sin(turn) * 2],
      head: [-4, 10, sin(turn) * 4 - 6],
      antenna: [0, 0, sin(turn * 3 - 1) * 10],
      closed: blink(turn),
    }),
  },
  Idle: {
    seconds: 4,
    at: (turn) => ({
      ...hanging,
      head: [sin(turn * 2) * 3, sin(turn) * 28, 0],
      antenna: [0, 0, cos(turn) * 8],
      closed: blink(turn),
    }),
  },
  Walk: {
    seconds: 0.9,
    at: (turn) => ({
      ...stride('l', turn, 12),
      ...stride('r', turn + Math.PI, -12),
      hips: [3, sin(turn) * 6, 0],
      head: [0, sin(turn) * -6, 0],
      antenna: [sin(turn * 2) * 14, 0, 0],
      rise: cos(turn * 2) * 0.015 - 0.005,
    }),
  },
  Cheer: {
    seconds: 0.8,
    at(turn) {
      const height = sin(turn / 2);
      return {
        'arm.l': [0, 0, 60 + height * 60],
        'arm.r': [0, 0, -60 - height * 60],
        'forearm.l': [0, 0, 30],
        'forearm.r': [0, 0, -30],
        'leg.l': [0, 0, height * 20],
        'leg.r': [0, 0, height * -20],
        head: [height * -12, 0, 0],
        antenna: [cos(turn / 2) ** 2 * 25, 0, 0],
        rise: height * 0.2,
        closed: 0.6,
      };
    },
  },
};
