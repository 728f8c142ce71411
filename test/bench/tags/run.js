// Usage: npm run bench -- tags
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { screenshotPage } from '../../support/page-pixels.js';
import { unpack } from '../support/peers.js';
import { median, printTable } from '../support/report.js';
import { withPage } from '../support/side.js';
import { VIEWPORT } from '../support/stages/canvas.js';

const A_FRAME = '1.8.0';
const RUNS = 3;
const folder = unpack('aframe', A_FRAME);

function once(browser, engine, count) {
  return withPage(browser, VIEWPORT, async (page) => {
    const call = (name, argument) =>
      page.evaluate(
        async ([name, argument]) => (await import('/bench/tags/page.js'))[name](argument),
        [name, argument],
      );
    await call(`load${engine}`, folder);
    const time = await call(`build${engine}`, count);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } =
      await devtools.send('Runtime.getHeapUsage');
    const heap = usedSize + backingStorageSize + embedderHeapUsedSize;
    return { time, heap, picture: await screenshotPage(page) };
  });
}

async function measure(browser, name, engine, count) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await once(browser, engine, count));
  const [time, heap] = ['time', 'heap'].map((key) => median(runs.map((run) => run[key])));
  return { name, count, time, heap, picture: runs[0].picture };
}

const browser = await launchChromium();
try {
  const peer = await measure(browser, `A-Frame ${A_FRAME}`, 'AFrame', 5000);
  const ours = await measure(browser, 'game-elements', 'Ours', 5000);
  const tenfold = await measure(browser, 'game-elements', 'Ours', 50_000);
  console.log(`## From markup to the first frame

Until the first frame is submitted, with the main script loaded, in ${browser.version}. Memory is the
JavaScript heap, array buffers and the DOM, after a collection. Median of ${RUNS} fresh pages.
`);
  printTable(
    [peer, ours, tenfold].map(({ name, count, time, heap }) => ({
      side: name,
      tags: count,
      ms: time.toFixed(0),
      MB: (heap / 1e6).toFixed(1),
      'times as fast': count === peer.count ? (peer.time / time).toFixed(1) : '',
      'share of the memory': count === peer.count ? (heap / peer.heap).toFixed(2) : '',
    })),
  );
  assert.ok(peer.picture.share((r, g, b) => r > b + 60) > 0.05, 'The cubes are not in view');
  assert.ok(ours.picture.differenceFrom(peer.picture, 32) < 0.04, 'The pictures differ');
} finally {
  await browser.close();
}
