// Usage: npm run bench -- scene-loading. BACKEND=webgl2 or BACKEND=none changes the renderer.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable } from '../support/report.js';
import { withPage } from '../support/side.js';

const RUNS = 3;
const { BACKEND: renderer = 'webgpu' } = process.env;

async function measure(browser, count) {
  const runs = [];
  while (runs.length < RUNS) {
    const run = await withPage(browser, { width: 160, height: 90 }, async (page, problems) => {
      const load = async (options) => (await import('/bench/scene-loading/page.js')).load(options);
      // The first load also downloads and compiles the engine.
      await page.evaluate(load, { renderer, count: 2000 });
      const result = await page.evaluate(load, { renderer, count });
      assert.deepEqual([result.entities, problems], [count, []]);
      return result;
    });
    runs.push(run);
  }
  const middle = (key) => median(runs.map((run) => run[key]));
  return { count, time: middle('time'), longest: middle('longest') };
}

const browser = await launchChromium();
try {
  console.log(`## Loading a scene file

From \`goto()\` until the first frame is submitted, on ${renderer} in ${browser.version}. Median of ${RUNS}.
`);
  const results = [await measure(browser, 5000), await measure(browser, 50_000)];
  printTable(
    results.map(({ count, time, longest }) => ({
      entities: count,
      ms: time.toFixed(0),
      '× first': (time / results[0].time).toFixed(1),
      'longest task, ms': longest.toFixed(0),
    })),
  );
} finally {
  await browser.close();
}
