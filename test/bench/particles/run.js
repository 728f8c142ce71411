// Usage: npm run bench -- particles. BACKEND=webgpu or BACKEND=webgl2 runs one half.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable, versionOf } from '../support/report.js';
import { measureSide } from '../support/side.js';
import { VIEWPORT } from './scene.js';

const COUNTS = { warmUp: 30, frames: 41 };
const sides = [
  { name: 'game-elements, `<game-particles>`', module: 'game-elements.js' },
  { name: `three.js ${versionOf('three')}, Points moved by hand`, module: 'three.js' },
];

async function measure(browser, backend, { name, module }, empty) {
  const result = await measureSide(browser, {
    module: `particles/${module}`,
    options: { backend, empty },
    viewport: VIEWPORT,
    ...COUNTS,
  });
  assert.equal(result.backend, backend, `${name} ran on the wrong back end`);
  for (const problem of new Set(result.problems)) console.error(`${name}: ${problem}`);
  return { time: median(result.times), picture: result.picture };
}

async function compare(browser, backend) {
  const results = [];
  for (const side of sides) {
    const { time, picture } = await measure(browser, backend, side, false);
    const empty = await measure(browser, backend, side, true);
    const covered = picture.share((r) => r > 60);
    results.push({ name: side.name, time, added: time - empty.time, covered });
  }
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
  for (const { name, covered } of results) {
    assert.ok(
      covered > 0.05 && Math.abs(covered / peer.covered - 1) < 0.3,
      `${name} draws another fountain`,
    );
  }
}

const browser = await launchChromium();
try {
  console.log(`## 100,000 live particles

Main-thread time of update plus render at 320×180 without antialiasing, in ${browser.version}.
Median of ${COUNTS.frames} frames, with the GPU drained between them.
`);
  for (const backend of process.env.BACKEND?.split(',') ?? ['webgpu', 'webgl2']) {
    await compare(browser, backend);
  }
} finally {
  await browser.close();
}
