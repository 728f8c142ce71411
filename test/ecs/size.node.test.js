import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/lib/setup.js';

function bundled(exports) {
  const stdin = { contents: `export ${exports} from './src/ecs/index.ts';`, resolveDir: root };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].text;
}

test('the whole ECS is under 15 kB gzipped', () => {
  const { length } = gzipSync(bundled('*'));
  assert.ok(length < 15_000, `${length} bytes`);
});

test('a bundle of the core leaves the rest out', () => {
  const [whole, core] = ['*', '{ World, Dispatcher, system, component, columns, join }'].map(
    bundled,
  );
  for (const trace of ['worker_threads', 'game-elements/world', 'stable id', 'has no member']) {
    assert.ok(whole.includes(trace) && !core.includes(trace), trace);
  }
});
