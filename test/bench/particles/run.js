// Usage: npm run bench -- particles. BACKEND=webgpu or BACKEND=webgl2 runs one half.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable, versionOf } from '../support/report.js';
import { measureSide } from '../support/side.js';
import { showsFountain, VIEWPORT } from './scene.js';

// Multiples of four, so that the last picture has the fountain.
const COUNTS = { warmUp: 12, frames: 40 };
const sides = [
  { name: 'game-elements, `<game-particles>`', module: 'game-elements.js' },
  { name: `three.js ${versionOf('three')}, Points moved by hand`, module: 'three.js' },
];

async function measure(browser, backend, { name, module }) {
  const result = await measureSide(browser, {
    module: `particles/${module}`,
    options: { backend },
    viewport: VIEWPORT,
    ...COUNTS,
  });
  assert.equal(result.backend, backend, `${name} ran on the wrong back end`);
  for (const problem of new Set(result.problems)) console.error(`${name}: ${problem}`);
  const [time, emptyTime] = [true, false].map((shown) =>
    median(result.times.filter((_, frame) => showsFountain(frame) === shown)),
  );
  return { name, time, added: time - emptyTime, covered: result.picture.share((r) => r > 60) };
}

async function compare(browser, backend) {
  const results = [];
  for (const side of sides) results.push(await measure(browser, backend, side));
  const peer = results[1];
  printTable(
    results.map(({ name, time, added, covered }) => ({
      [backend]: name,
      'frame, ms': time.toFixed(3),
      '× three.js': (time / peer.time).toFixed(3),
      'beyond an empty scene, ms': added.toFixed(3),
      'that × three.js': (added / peer.added).toFixed(3),
      'picture covered': `${(covered * 100).toFixed(1)}%`,
    })),
  );
  return results.filter(
    ({ covered }) => !(covered > 0.05 && Math.abs(covered / peer.covered - 1) < 0.3),
  );
}

const browser = await launchChromium();
try {
  const strays = [];
  console.log(`## 100,000 live particles

Main-thread time of update plus render at 320×180 without antialiasing, in ${browser.version}.
Medians of ${COUNTS.frames / 2} frames with the particles and as many without, with the GPU drained between them.
`);
  for (const backend of process.env.BACKEND?.split(',') ?? ['webgpu', 'webgl2']) {
    strays.push(...(await compare(browser, backend)));
  }
  assert.deepEqual(strays, [], 'These sides draw another fountain');
} finally {
  await browser.close();
}
