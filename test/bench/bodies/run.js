// Usage: npm run bench -- bodies
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable, versionOf } from '../support/report.js';
import { withPage } from '../support/side.js';
import { VIEWPORT } from '../support/stages/canvas.js';

const COUNTS = { warmUp: 90, frames: 101 };
const browser = await launchChromium();
const rows = [];
try {
  for (const backend of ['webgpu', 'webgl2']) {
    const { times, bareTimes, heights } = await withPage(browser, VIEWPORT, (page) =>
      page.evaluate(async (options) => (await import('/bench/bodies/page.js')).measure(options), {
        backend,
        ...COUNTS,
      }),
    );
    assert.ok(
      Math.abs(heights[0] / heights[1] - 1) < 0.1,
      `The heaps differ in height: ${heights}`,
    );
    rows.push({
      'back end': backend,
      'our whole frame, ms': median(times).toFixed(2),
      "Rapier's step, ms": median(bareTimes).toFixed(2),
      // A machine's speed drifts, so each frame is held against the step that comes right after it.
      ratio: median(times.map((time, tick) => time / bareTimes[tick])).toFixed(2),
    });
  }
} finally {
  await browser.close();
}
console.log(`## 1,000 awake bodies in a heap

Median of ${COUNTS.frames} frames, beside Rapier ${versionOf('@dimforge/rapier3d-compat')} alone, in ${browser.version}.
The ratio is the median of those of each tick.
`);
printTable(rows);
