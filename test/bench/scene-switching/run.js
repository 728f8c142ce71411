// Usage: npm run bench -- scene-switching. BACKEND=webgl2 changes the renderer.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { printTable } from '../support/report.js';
import { withPage } from '../support/side.js';
import { takeCensus } from './census.js';

const [WARM_UP, SWITCHES, STRIDE] = [20, 100, 20];
const { BACKEND: renderer = 'webgpu' } = process.env;
const kilobytes = (bytes) => Math.round(bytes / 1000);

async function measure(page, problems) {
  const call = (name, argument) =>
    page.evaluate(
      async ([name, argument]) => (await import('/bench/scene-switching/page.js'))[name](argument),
      [name, argument],
    );
  const devtools = await page.context().newCDPSession(page);
  // Sound plays only after a gesture.
  await page.keyboard.press('KeyQ');
  await call('setUp', renderer);
  const rows = [];
  for (let switches = 0; switches <= SWITCHES; switches += STRIDE) {
    const gpuBytes = await call('switchScenes', switches ? STRIDE : WARM_UP);
    // What one collection finalises, the next frees.
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    const { codeBytes, objects } = await takeCensus(devtools);
    const { nodes } = await devtools.send('Memory.getDOMCounters');
    rows.push({
      switches,
      'heap, kB': kilobytes(usedSize),
      'of it V8’s compiled code, kB': kilobytes(codeBytes),
      objects,
      'array buffers, kB': kilobytes(backingStorageSize),
      'DOM nodes': nodes,
      'GPU bytes': gpuBytes,
    });
  }
  printTable(rows);
  assert.deepEqual(problems, []);
  assert.equal(rows.at(-1)['GPU bytes'], rows[0]['GPU bytes'], 'GPU memory grew');
  assert.ok(rows.at(-1)['heap, kB'] < rows[0]['heap, kB'] * 1.2, 'The heap grew');
  assert.ok(rows.at(-1).objects - rows[0].objects < SWITCHES / 2, 'Switches leave objects behind');
}

const browser = await launchChromium();
try {
  console.log(`## ${SWITCHES} scene switches

Between two scene files with models, 200 bodies, a player and sound, on ${renderer} in ${browser.version}.
Memory after garbage collection, counted from switch ${WARM_UP}.
`);
  await withPage(browser, { width: 160, height: 90 }, measure);
} finally {
  await browser.close();
}
