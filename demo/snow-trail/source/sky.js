// A night panorama: mist at the horizon, then mountains, stars and the moon.
import { rgb } from 'culori';
import jpeg from 'jpeg-js';
import { clamp, color, mix } from '../../tools/color.js';
import { hash, tilingNoise } from '../../tools/random.js';
import { smoothstep } from './land.js';

const [WIDTH, HEIGHT] = [2048, 1024];
/** The mist is the scene's `fog`. */
const [mist, night, halo, rock, moon] = ['#22335c', '#070b22', '#4a64a0', '#182548', '#f0f4ff'].map(
  color,
);
/** In degrees: to the right of −z, and above the horizon. */
const MOON = [-25, 14.5];

function skyAt(column, row) {
  const [u, v] = [column / WIDTH, row / HEIGHT];
  const [bearing, height] = [((u * 360 + 90) % 360) - 180, 90 - v * 180];
  if (height < 0) return mist;
  const peaks = 12 - 4.5 * Math.abs(tilingNoise(u, 0, 9, 1, 4));
  if (height < peaks) return mix(mist, rock, smoothstep(3, 11, height));

  const [across, up] = [(bearing - MOON[0]) * 0.96, height - MOON[1]];
  const fromMoon = Math.hypot(across, up);
  if (fromMoon < 2.2) return mix(moon, halo, 0.22 + 0.25 * tilingNoise(u, v, 200, 100, 2));
  const clouds = smoothstep(0, 1.2, tilingNoise(u, v, 9, 40, 3)) * smoothstep(55, 20, height);
  const glow = 0.9 * Math.exp(-fromMoon / 7) + 0.14 * clouds;
  const sky = mix(mix(mist, night, smoothstep(0, 38, height)), halo, glow);
  const isStar = hash(column, row) < 0.004 * Math.cos((height * Math.PI) / 180);
  return isStar ? mix(sky, moon, hash(row, column) ** 2 * (1 - 5 * clouds)) : sky;
}

export function nightSky() {
  const data = Buffer.alloc(WIDTH * HEIGHT * 4);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const [r, g, b] = skyAt(i % WIDTH, Math.floor(i / WIDTH));
    const shown = rgb({ mode: 'lrgb', r, g, b });
    data.set(
      [shown.r, shown.g, shown.b].map((value) => Math.round(clamp(value) * 255)),
      i * 4,
    );
  }
  return jpeg.encode({ width: WIDTH, height: HEIGHT, data }, 90).data;
}
