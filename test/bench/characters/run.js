// Usage: npm run bench -- characters. BACKEND=webgpu or BACKEND=webgl2 runs one half.
// MODEL=path/to/file.glb CLIP=name uses another character.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { median, printTable, versionOf } from '../support/report.js';
import { measureSide } from '../support/side.js';
import { creature } from './creature.js';
import { COUNT, VIEWPORT } from './crowd.js';

const COUNTS = { warmUp: 90, frames: 31 };
const { BACKEND = 'webgpu,webgl2', MODEL, CLIP: clip = 'Swim' } = process.env;
const bytes = Buffer.from(MODEL ? readFileSync(MODEL) : creature());
const model = `data:model/gltf-binary;base64,${bytes.toString('base64')}`;
const sides = {
  'game-elements': 'game-elements.js',
  [`three.js ${versionOf('three')}`]: 'three.js',
};

async function compare(browser, backend) {
  const results = [];
  for (const [name, module] of Object.entries(sides)) {
    const result = await measureSide(browser, {
      module: `characters/${module}`,
      options: { backend, model, clip },
      viewport: VIEWPORT,
      ...COUNTS,
    });
    assert.equal(result.backend, backend, `${name} ran on the wrong back end`);
    for (const problem of new Set(result.problems)) console.error(`${name}: ${problem}`);
    results.push({ name, time: median(result.times), ...result });
  }
  const [ours, peer] = results;
  printTable(
    results.map(({ name, time, drawCalls }) => ({
      [backend]: name,
      ms: time.toFixed(2),
      '× peer': (time / peer.time).toFixed(3),
      'draw calls': drawCalls,
    })),
  );
  const covered = peer.picture.share((r, g, b) => r + g + b > 30);
  assert.ok(covered > 0.05, 'The characters are not in view');
  assert.ok(ours.picture.differenceFrom(peer.picture, 32) < covered / 5, 'The pictures differ');
}

const browser = await launchChromium();
try {
  console.log(`## ${COUNT} skinned characters

Main-thread time of update plus render at 320×180 without antialiasing, in ${browser.version}.
Median of ${COUNTS.frames} frames, with the GPU drained between them.
`);
  for (const backend of BACKEND.split(',')) await compare(browser, backend);
} finally {
  await browser.close();
}
