// Usage: npm run bench -- steady. DEMO=platformer runs one demo, and lists more of its sources.
// BACKEND=webgl2 runs one back end.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { galleryFolders, serve } from '../../../scripts/lib/server.js';
import { printTable } from '../support/report.js';
import { inPage } from './in-page.js';
import { BROWSER, RAPIER, tally } from './sources.js';

/** Until V8 has optimised a function, each number that it computes is garbage. */
const WARM_UP = 6000;
const FRAMES = 300;
/** Code that V8 compiles late counts against whichever function is running, in one of these. */
const SAMPLES = 5;
/** For demos that open on a menu. */
const SCENES = { 'chime-isles': 'spring' };
const { DEMO, BACKEND = 'webgpu,webgl2' } = process.env;
const isDemo = (name) => existsSync(join(galleryFolders.demo, name, 'poster.jpg'));

const perFrame = (total = 0) => Math.round(total / FRAMES);

/** Bytes in a frame: ours, with their sources, Rapier's and the browser's. */
async function sample(page, devtools) {
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.evaluate((frames) => window.play(frames), FRAMES);
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  const bytes = tally(profile.head);
  const ours = [...bytes]
    .filter(([source]) => source !== RAPIER && source !== BROWSER)
    .sort((a, b) => b[1] - a[1]);
  const most = ours.filter(([, size]) => perFrame(size) > 0).slice(0, DEMO ? 25 : 1);
  return {
    'our code': perFrame(ours.reduce((sum, [, size]) => sum + size, 0)),
    'Rapier’s bindings': perFrame(bytes.get(RAPIER)),
    'the browser’s objects': perFrame(bytes.get(BROWSER)),
    'shaders compiled in play': await page.evaluate(() => window.compiled),
    'most from': most.map(([source, size]) => `${source} (${perFrame(size)})`).join(', '),
  };
}

async function medianSample(page) {
  await page.evaluate((frames) => window.play(frames), WARM_UP);
  const devtools = await page.context().newCDPSession(page);
  const samples = [];
  while (samples.length < SAMPLES) samples.push(await sample(page, devtools));
  return samples.sort((a, b) => a['our code'] - b['our code'])[SAMPLES >> 1];
}

async function measure(browser, url, demo, renderer) {
  const { page, problems } = await browser.newPage(
    { width: 64, height: 36 },
    { manual: '', renderer },
  );
  await page.addInitScript(inPage);
  await page.goto(`${url}/demo/${demo}/`);
  await page.$eval(
    'game-world',
    async (world, scene) => {
      await world.ready;
      if (scene) await world.goto(scene);
      window.compiled = 0;
    },
    SCENES[demo],
  );
  const stepped = await medianSample(page);
  await page.evaluate(() => window.startLoop());
  const looped = await medianSample(page);
  await page.close();
  assert.deepEqual(problems, []);
  return [
    { demo, 'back end': renderer, 'run by': '`step()`', ...stepped },
    { demo, 'back end': renderer, 'run by': 'its loop', ...looped },
  ];
}

const server = await serve(galleryFolders);
const browser = await launchChromium();
const rows = [];
try {
  for (const demo of DEMO?.split(',') ?? readdirSync(galleryFolders.demo).filter(isDemo)) {
    for (const renderer of BACKEND.split(',')) {
      rows.push(...(await measure(browser, server.url, demo, renderer)));
    }
  }
} finally {
  await browser.close();
  server.close();
}
console.log(`## Garbage in a steady frame

Bytes a frame in the median of ${SAMPLES} runs of ${FRAMES} frames, after ${WARM_UP} others, from the sampling heap profiler of ${browser.version}.
\`step()\` always draws. A world's own loop also reads the input and keeps its UI, but draws only a change.
`);
printTable(rows);
