// Usage: npm run bench -- still
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { measure } from '../support/compare.js';
import { printTable } from '../support/report.js';

const COUNTS = { rehearsals: 600, warmUp: 2, frames: 7 };
const browser = await launchChromium();
const rows = [];
try {
  for (const backend of ['webgpu', 'webgl2']) {
    const results = [];
    for (const still of [0, 100_000]) {
      const side = { name: `${still} still cubes`, module: 'still/game-elements.js', still };
      results.push(await measure(browser, backend, side, COUNTS));
    }
    assert.ok(
      results[1].picture.differenceFrom(results[0].picture, 32) > 0.1,
      'The still cubes are not in view',
    );
    for (const { still, time, drawCalls, uploadedBytes } of results) {
      rows.push({
        'still cubes': still,
        'back end': backend,
        ms: time.toFixed(2),
        '× none': (time / results[0].time).toFixed(2),
        draws: drawCalls,
        'kB uploaded': (uploadedBytes / 1000).toFixed(1),
      });
    }
  }
} finally {
  await browser.close();
}
console.log(
  `## 100 moving cubes among still ones\n\nMedian of ${COUNTS.frames} frames, in ${browser.version}.\n`,
);
printTable(rows);
