// Usage: npm run bench -- steady. DEMO=platformer runs one demo, and lists more of its sources.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { outDir } from '../../../scripts/lib/layout.js';
import { galleryFolders, serve } from '../../../scripts/lib/server.js';
import { printTable } from '../support/report.js';

/** Until V8 has optimised a function, each number that it computes is garbage. */
const WARM_UP = 6000;
const FRAMES = 300;
const { DEMO } = process.env;
const isDemo = (name) => existsSync(join(galleryFolders.demo, name, 'poster.jpg'));

/** Runs before the page's scripts. The emulated GPU would take hours, so it is spared the drawing. */
function spareGpu() {
  window.compiled = 0;
  for (const method of [
    'createRenderPipeline',
    'createRenderPipelineAsync',
    'createComputePipeline',
  ]) {
    const original = GPUDevice.prototype[method];
    GPUDevice.prototype[method] = function (descriptor) {
      window.compiled++;
      return original.call(this, descriptor);
    };
  }
  GPUQueue.prototype.submit = () => {};
}

async function play(world, frames) {
  for (let frame = 1; frame <= frames; frame++) {
    world.step();
    if (frame % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

const maps = new Map();

function sourceOf({ url, lineNumber, columnNumber }) {
  const file = join(outDir, `${url.split('/dist/')[1]}.map`);
  if (!maps.has(file)) maps.set(file, new SourceMap(JSON.parse(readFileSync(file, 'utf8'))));
  const { originalSource = '', originalLine } = maps.get(file).findEntry(lineNumber, columnNumber);
  return `${originalSource.replace(/^.*?(src|components|node_modules)\//, '$1/')}:${originalLine + 1}`;
}

/** Adds each allocation to the nearest function of dist/ above it. */
function tally({ callFrame, selfSize, children }, bytes, owner) {
  const source = callFrame.url.includes('/dist/') ? sourceOf(callFrame) : owner;
  if (source && selfSize) bytes.set(source, (bytes.get(source) ?? 0) + selfSize / FRAMES);
  for (const child of children) tally(child, bytes, source);
  return bytes;
}

function kindOf(source) {
  if (source.includes('rapier')) return 'Rapier’s bindings';
  return source.startsWith('src/gpu/') ? 'WebGPU’s objects' : 'our code';
}

async function measure(browser, url) {
  const { page } = await browser.newPage({ width: 64, height: 36 }, { manual: '' });
  await page.addInitScript(spareGpu);
  await page.goto(url);
  const world = await page.$('game-world');
  await world.evaluate((world) => world.ready.then(() => (window.compiled = 0)));
  await world.evaluate(play, WARM_UP);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await world.evaluate(play, FRAMES);
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  const compiled = await page.evaluate(() => window.compiled);
  await page.close();
  return { compiled, sources: [...tally(profile.head, new Map())].sort((a, b) => b[1] - a[1]) };
}

const server = await serve(galleryFolders);
const browser = await launchChromium();
const rows = [];
try {
  for (const demo of DEMO?.split(',') ?? readdirSync(galleryFolders.demo).filter(isDemo)) {
    const { compiled, sources } = await measure(browser, `${server.url}/demo/${demo}/`);
    const bytes = { 'our code': 0, 'WebGPU’s objects': 0, 'Rapier’s bindings': 0 };
    for (const [source, size] of sources) bytes[kindOf(source)] += Math.round(size);
    const ours = sources
      .filter(([source]) => kindOf(source) === 'our code')
      .slice(0, DEMO ? 25 : 1);
    const most = ours.map(([source, size]) => `${source} (${size.toFixed(0)})`).join(', ');
    rows.push({ demo, ...bytes, 'shaders compiled in play': compiled, 'most from': most });
  }
} finally {
  await browser.close();
  server.close();
}
console.log(`## Garbage in a steady frame

Bytes in each of ${FRAMES} frames after ${WARM_UP} others, from the sampling heap profiler of ${browser.version}.
`);
printTable(rows);
