// The decoders as the build ships them, on pages that do and do not allow workers.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { rollup } from 'rollup';
import configs from '../../../rollup.config.mjs';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { serve } from '../../../scripts/lib/server.js';
import { STRICT } from '../../package/site.js';
import { TRIANGLE } from '../../support/gltf.js';
import { exr } from '../images/hdr-files.js';
import { compressedModel, ORANGE } from './compressed-files.js';

const [config] = configs;
const TRUSTED_TYPES = `${STRICT}; require-trusted-types-for 'script'`;
const folder = mkdtempSync(join(tmpdir(), 'decoders-'));
let browser;
let files;

before(async () => {
  const input = {
    model: 'src/assets/gltf/load-model.ts',
    image: 'src/assets/images/load-image.ts',
  };
  // The licence plugin writes into the real dist/.
  const plugins = config.plugins.filter(({ name }) => !/license/.test(name));
  const bundle = await rollup({ ...config, input, plugins });
  await bundle.write({ ...config.output, dir: folder, sourcemap: false });
  await bundle.close();
  writeFileSync(join(folder, 'page.html'), '<!doctype html><link rel="icon" href="page.html">');
  files = { model: [...(await compressedModel())], image: [...exr({ Y: [[7]] })] };
  browser = await launchChromium({ webgpu: false });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function loadInPage({ base, files }) {
  const violations = new Set();
  addEventListener('securitypolicyviolation', (event) => violations.add(event.effectiveDirective));
  const reports = [];
  const context = {
    url: `${base}/file`,
    signal: new AbortController().signal,
    compressedFormats: new Set(['bc7-rgba-unorm']),
    report: ({ message }) => reports.push(message),
  };
  const { loadModel } = await import(`${base}/model.js`);
  const { loadImage } = await import(`${base}/image.js`);
  const [{ nodes }, { pixels }] = await Promise.all([
    loadModel(Uint8Array.from(files.model), context),
    loadImage(Uint8Array.from(files.image), context),
  ]);
  const { emissiveMap, normalMap } = nodes[0].primitives[0].material;
  const geometries = nodes.map(({ primitives }) => primitives[0].geometry);
  return {
    reports,
    violations: [...violations],
    positions: geometries.map(({ positions }) => [...positions]),
    color: [...geometries[1].colors.subarray(0, 4)],
    levels: [emissiveMap, normalMap].map((map) => [
      map?.image.format,
      map?.image.levels.map(({ length }) => length),
    ]),
    texel: [...(normalMap?.image.levels[0].subarray(0, 4) ?? [])],
    hdr: [...pixels],
  };
}

async function open(t, policy, { isElsewhere } = {}) {
  const host = await serve({ dist: folder }, { headers: { 'access-control-allow-origin': '*' } });
  const headers = {
    'content-security-policy': isElsewhere
      ? policy.replaceAll("'self'", `'self' ${host.url}`)
      : policy,
    'access-control-allow-origin': '*',
  };
  const site = await serve({ dist: folder }, { headers });
  t.after(() => [host, site].forEach((server) => server.close()));
  const { page } = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`${site.url}/dist/page.html`);
  const base = `${(isElsewhere ? host : site).url}/dist`;
  return { page, load: () => page.evaluate(loadInPage, { base, files }) };
}

function assertDecoded({ texel, ...result }, violations = []) {
  assert.deepEqual(result, {
    reports: [],
    violations,
    positions: [TRIANGLE, TRIANGLE, TRIANGLE],
    color: [1, 1, 1, 1],
    levels: [
      ['bc7-rgba-unorm', [64, 16, 16, 16]],
      // Six pixels are not a whole number of blocks.
      ['rgba8unorm', [144, 36, 4]],
    ],
    hdr: [7, 7, 7, 1],
  });
  ORANGE.forEach((value, i) => assert.ok(Math.abs(texel[i] - value) <= 2, `${texel} is orange`));
}

test('decoders run in workers that end when idle, under CSP and Trusted Types', async (t) => {
  const { page, load } = await open(t, TRUSTED_TYPES);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let round = 0; round < 2; round++) {
    assertDecoded(await load());
    const closing = page.workers().map((worker) => new Promise((done) => worker.on('close', done)));
    assert.equal(closing.length, 4);
    await page.clock.runFor(10_000);
    await Promise.all(closing);
  }
});

for (const [where, policy, violations, options] of [
  ['where the CSP forbids workers', `${STRICT}; worker-src 'none'`, ['worker-src']],
  ['where our policy is not trusted', `${TRUSTED_TYPES}; trusted-types other`, ['trusted-types']],
  ['in a sandbox', `${STRICT}; sandbox allow-scripts`, []],
  ['from another origin', STRICT, [], { isElsewhere: true }],
]) {
  test(`decoders run on the main thread ${where}`, async (t) => {
    const { page, load } = await open(t, policy, options);
    assertDecoded(await load(), violations);
    assert.equal(page.workers().length, 0);
  });
}

test('a decoder that does not arrive is named, and tried again', async (t) => {
  const { page, load } = await open(t, STRICT, { isElsewhere: true });
  await page.route('**/draco-*.wasm', (route) => route.abort());
  await assert.rejects(load(), /Draco.*decoder did not load from .*\.wasm/);
  await page.unrouteAll();
  assertDecoded(await load());
});

test("the build carries the decoders' licence and notice", () => {
  const text = readFileSync(join(folder, 'DECODER-LICENSES.txt'), 'utf8');
  assert.match(text, /Draco[^]*Binomial LLC[^]*TERMS AND CONDITIONS/);
});
