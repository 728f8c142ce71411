// Usage: npm run bench -- terrain. BACKEND=webgl2 changes the renderer.
import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable } from '../support/report.js';
import { withPage } from '../support/side.js';

const SIDES = [1024, 4096];
const { BACKEND: renderer = 'webgpu' } = process.env;

/** The same hills at any resolution, as a 16-bit PNG. */
function heightmap(side) {
  const wave = (rate) => Array.from({ length: side }, (_, i) => Math.sin((i / (side - 1)) * rate));
  const [across, down] = [wave(17), wave(11)];
  const data = new Uint16Array(side * side).map(
    (_, i) => (0.5 + 0.4 * across[i % side] * down[Math.floor(i / side)]) * 65535,
  );
  const image = { width: side, height: side, depth: 16, channels: 1, data };
  return Buffer.from(encode(image, { zlib: { level: 1 } }));
}

async function measure(side, page, problems) {
  const body = heightmap(side);
  await page.route('**/hills.png', (route) => route.fulfill({ body }));
  const result = await page.evaluate(
    async (renderer) => (await import('/bench/terrain/page.js')).cross(renderer, '/hills.png'),
    renderer,
  );
  assert.deepEqual(problems, []);
  return result;
}

const browser = await launchChromium();
try {
  console.log(`## Terrain

A camera crosses 200 m of hills under a sun with shadows, on ${renderer} in ${browser.version}.
`);
  const results = [];
  for (const side of SIDES) {
    const viewport = { width: 160, height: 90 };
    results.push(await withPage(browser, viewport, (...page) => measure(side, ...page)));
  }
  printTable(
    results.map(({ triangles, drawCalls, times, loading, gpuBytes }, i) => ({
      samples: `${SIDES[i]}²`,
      'median triangles': median(triangles),
      'draw calls': drawCalls,
      'main thread, ms': median(times).toFixed(2),
      'loading, ms': Math.round(loading),
      'GPU, MB': Math.round(gpuBytes / 1e6),
    })),
  );
  assert.ok(Math.min(...results[0].triangles) > 0, 'A frame drew nothing');
  assert.deepEqual(results[1].triangles, results[0].triangles, 'The triangle counts differ');
} finally {
  await browser.close();
}
