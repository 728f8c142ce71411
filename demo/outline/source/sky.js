import jpeg from 'jpeg-js';
import { mix } from '../../tools/color.js';
import { tilingNoise } from '../../tools/random.js';

const [width, height] = [2048, 1024];

/** From the horizon to the zenith: the height, then red, green and blue. */
const gradient = [
  [0, 255, 190, 130],
  [0.08, 244, 140, 122],
  [0.22, 160, 104, 160],
  [0.5, 84, 88, 160],
  [1, 56, 68, 132],
];

/** Far to near: how high each range stands, and its colour. */
const ranges = [
  [0.035, [186, 110, 136]],
  [-0.005, [134, 82, 128]],
  [-0.06, [92, 60, 112]],
  [-0.14, [60, 44, 90]],
];

function air(up) {
  const next = Math.max(
    1,
    gradient.findIndex(([level]) => level >= up),
  );
  const [[low, ...from], [high, ...to]] = gradient.slice(next - 1);
  return mix(from, to, (up - low) / (high - low));
}

/** A panorama of hills after sunset, as a JPEG. */
export function duskSky() {
  const data = new Uint8Array(width * height * 4);
  for (let x = 0; x < width; x++) {
    const u = x / width;
    const ridges = ranges.map(([level], i) => level + 0.022 * tilingNoise(u, i / 5, 16, 9, 4));
    for (let y = 0; y < height; y++) {
      const up = 1 - (2 * (y + 0.5)) / height;
      const cloud = up > 0 && up < 0.5 ? tilingNoise(u, up, 7, 22, 3) * Math.sin(up * 6.28) : 0;
      let color = mix(air(up), [255, 200, 176], (cloud - 0.3) * 0.6);
      ranges.forEach(([, rock], i) => (color = mix(color, rock, ((ridges[i] - up) * height) / 2)));
      data.set(color, (y * width + x) * 4);
    }
  }
  return jpeg.encode({ width, height, data }, 90).data;
}
