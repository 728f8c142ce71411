// Usage: npm run bench -- cubes. BACKEND=webgpu or BACKEND=webgl2 runs one half.
import assert from 'node:assert/strict';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable, versionOf } from '../support/report.js';
import { measureSide } from '../support/side.js';
import { VIEWPORT } from './scene.js';

const COUNTS = { warmUp: 15, frames: 31 };
const [three, playCanvas] = [
  `three.js ${versionOf('three')}`,
  `PlayCanvas ${versionOf('playcanvas')}`,
];

/** Peers have an object and a draw for each cube. The other sides are there for scale. */
const sides = [
  { name: 'game-elements, a `<game-mesh>` each', module: 'game-elements.js' },
  { name: `${three}, a Mesh each`, module: 'three.js', isPeer: true },
  { name: `${playCanvas}, an Entity each`, module: 'playcanvas.js', isPeer: true },
  { name: `${playCanvas}, in a dynamic batch group`, module: 'playcanvas.js', batched: true },
  { name: `${three}, one InstancedMesh filled by hand`, module: 'three.js', instanced: true },
];

async function measure(browser, backend, { name, module, ...options }) {
  const result = await measureSide(browser, {
    module: `cubes/${module}`,
    options: { ...options, backend },
    viewport: VIEWPORT,
    ...COUNTS,
  });
  assert.equal(result.backend, backend, `${name} ran on the wrong back end`);
  for (const problem of new Set(result.problems)) console.error(`${name}: ${problem}`);
  return { name, isPeer: options.isPeer, time: median(result.times), ...result };
}

async function compare(browser, backend) {
  const results = [];
  for (const side of sides) results.push(await measure(browser, backend, side));
  const [fastest] = results.filter(({ isPeer }) => isPeer).sort((a, b) => a.time - b.time);
  const differenceOf = ({ picture }) => picture.differenceFrom(fastest.picture, 24);

  printTable(
    results.map((result) => ({
      [backend]: result.name,
      ms: result.time.toFixed(2),
      '× fastest peer': (result.time / fastest.time).toFixed(3),
      'draw calls': result.drawCalls,
      'pixels that differ': `${(differenceOf(result) * 100).toFixed(1)}%`,
    })),
  );
  assert.ok(fastest.picture.share((r, g, b) => r > b + 60) > 0.15, 'The cubes are not in view');
  for (const result of results) {
    // The two APIs break ties on pixel edges differently, which alone changes about 2.5%.
    assert.ok(differenceOf(result) < 0.04, `${result.name} draws another picture`);
  }
}

const browser = await launchChromium();
try {
  console.log(`## 10,000 moving cubes

Main-thread time of update plus render at 320×180 without antialiasing, in ${browser.version}.
Median of ${COUNTS.frames} frames, with the GPU drained between them.
`);
  for (const backend of process.env.BACKEND?.split(',') ?? ['webgpu', 'webgl2']) {
    await compare(browser, backend);
  }
} finally {
  await browser.close();
}
