import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { outDir } from '../../scripts/lib/layout.js';
import { budgets, measureBudgets } from './budgets.js';
import { downloadsOf } from './downloads.js';

/** What gives each part away, in a chunk's code or in the paths of its sources. */
const signs = {
  GLSL: /#version 300 es/,
  WebGL2: /src\/gpu\/webgl2\//,
  WebGPU: /src\/gpu\/webgpu\/device/,
  physics:
    /@dimforge\/rapier|src\/features\/physics\/(?!feature|components|intents|members|saving)/,
  effects: /src\/features\/(particles|text|dissolve|scatter)\/(?!feature|components|intents)/,
  glTF: /@loaders\.gl\/|src\/assets\/gltf\//,
};

function textOf({ name }) {
  if (!name.endsWith('.js')) return name;
  const read = (path) => readFileSync(join(outDir, path), 'utf8');
  return [read(name), ...JSON.parse(read(`${name}.map`)).sources].join('\n');
}

async function partsFetchedBy(path, { webgpu }) {
  const browser = await launchChromium({ webgpu });
  const { files, foreign, problems } = await downloadsOf(browser, path).finally(browser.close);
  assert.deepEqual([...foreign, ...problems], []);
  const text = files.map(textOf).join('\n');
  return Object.keys(signs).filter((part) => signs[part].test(text));
}

describe('a page downloads only what it uses', () => {
  it('shapes on WebGPU take no GLSL, WebGL2, physics or glTF code', async () => {
    assert.deepEqual(await partsFetchedBy('', { webgpu: true }), ['WebGPU']);
  });

  it('a level without WebGPU takes all four', async () => {
    const parts = await partsFetchedBy('barrel-yard/', { webgpu: false });
    assert.deepEqual(
      parts.filter((part) => part !== 'WebGPU'),
      ['GLSL', 'WebGL2', 'physics', 'glTF'],
    );
  });
});

it('typical pages stay within their limits', async () => {
  const browser = await launchChromium();
  const sizes = await measureBudgets(browser).finally(browser.close);
  for (const [page, { name, limit }] of Object.entries(budgets)) {
    // A figure far under its limit means that a page did not load, or that the limit is stale.
    const fits = sizes[page] <= limit && sizes[page] > limit * 0.4;
    assert.ok(fits, `${name} takes ${sizes[page]} kB, and its limit is ${limit} kB`);
  }
});
