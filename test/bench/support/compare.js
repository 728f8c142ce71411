// Times the sides of a case on each back end, and prints them against the fastest peer.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { BABYLON_VERSION, bundleBabylon } from './peers.js';
import { median, printTable, versionOf } from './report.js';
import { measureSide } from './side.js';
import { VIEWPORT } from './stages/canvas.js';

export const THREE = `three.js ${versionOf('three')}`;
export const PLAYCANVAS = `PlayCanvas ${versionOf('playcanvas')}`;
export const BABYLON = `Babylon.js ${BABYLON_VERSION}`;

const { BACKEND = 'webgpu,webgl2', SIDES = '' } = process.env;

export async function measure(browser, backend, { name, module, ...options }, counts) {
  const result = await measureSide(browser, {
    module,
    options: { ...options, backend },
    viewport: VIEWPORT,
    ...counts,
  });
  assert.equal(result.backend, backend, `${name} ran on the wrong back end`);
  for (const problem of new Set(result.problems)) console.error(`${name}: ${problem}`);
  const time = median(result.times);
  console.error(`(${name} on ${backend}: ${time.toFixed(2)} ms)`);
  return { name, ...options, time, ...result };
}

/**
 * A side is `{ name, module, ...options }`, and with `isReference` the others are held against it,
 * on its better back end. `tolerance` is the share of pixels in which two pictures may differ.
 */
export async function compareSides({ title, sides, counts, tolerance = 0.04 }) {
  const chosen = sides.filter(({ name }) => new RegExp(SIDES).test(name));
  if (chosen.some(({ name }) => name.includes(BABYLON))) await bundleBabylon();
  const browser = await launchChromium();
  const results = [];
  try {
    for (const side of chosen) {
      for (const backend of BACKEND.split(',')) {
        results.push(await measure(browser, backend, side, counts));
      }
    }
  } finally {
    await browser.close();
  }
  const references = results.filter(({ isReference }) => isReference);
  const [best = results[0]] = references.toSorted((a, b) => a.time - b.time);
  const differenceOf = ({ picture }) => picture.differenceFrom(best.picture, 32);

  console.log(`## ${title}

Main-thread time of update plus render at 320×180 without antialiasing, in ${browser.version}.
Median of ${counts.frames} frames, with the GPU drained between them.
`);
  printTable(
    results.map((result) => ({
      side: result.name,
      'back end': result.backend,
      ms: result.time.toFixed(2),
      'times as fast': (best.time / result.time).toFixed(2),
      draws: result.drawCalls,
      'kB uploaded': (result.uploadedBytes / 1000).toFixed(1),
      'pixels that differ': `${(differenceOf(result) * 100).toFixed(1)}%`,
    })),
  );
  const covered = best.picture.share((r, g, b) => r + g + b > 30);
  assert.ok(covered > Math.min(0.15, 2 * tolerance), 'The scene is not in view');
  for (const result of results) {
    assert.ok(differenceOf(result) <= tolerance, `${result.name} draws another picture`);
  }
}
