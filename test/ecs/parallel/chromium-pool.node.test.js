// Isolation comes from response headers, so these pages need a server of their own.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { chromiumFlags, ensureChromium, root } from '../../../scripts/lib/setup.js';

const contents = `export * from './test/ecs/parallel/systems.js';
  export { WorkerPool } from './src/ecs/index.ts';`;
const stdin = { contents, resolveDir: root };
const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;

const server = createServer(({ url }, response) => {
  response.setHeader('Content-Security-Policy', "default-src 'self'");
  if (url !== '/plain') {
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  }
  if (url === '/systems.js') response.setHeader('Content-Type', 'text/javascript').end(script.text);
  else if (url === '/missing.js') response.writeHead(404).end();
  else response.setHeader('Content-Type', 'text/html').end('<!doctype html>');
});
let browser;

before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const args = chromiumFlags({ webgpu: false });
  browser = await chromium.launch({ executablePath: ensureChromium(), args });
});

after(async () => {
  await browser?.close();
  server.close();
});

async function inPage(path, action) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return page.evaluate(action).finally(() => page.close());
}

for (const [path, isolated] of [
  ['/isolated', true],
  ['/plain', false],
]) {
  test(`dispatchAsync equals dispatch on ${path}, ${isolated ? 'with' : 'without'} workers`, async () => {
    const [here, there] = await inPage(path, async () => {
      const { play, WorkerPool } = await import('/systems.js');
      const pool = new WorkerPool('/systems.js', { size: 2 });
      return [await play(pool, 'dispatch'), await play(pool, 'dispatchAsync')];
    });
    assert.equal(there.usedWorkers, isolated);
    assert.deepEqual(there.outcome, here.outcome);
  });
}

test('a worker that closes or does not load rejects the dispatch', async () => {
  const [closed, missing] = await inPage('/isolated', async () => {
    const { fatal, setUp, WorkerPool } = await import('/systems.js');
    // Closing lets the running task finish, so the job that finds it gone is the next one.
    const failureOf = async (module) => {
      const { dispatcher } = setUp(new WorkerPool(module, { size: 1 }), [fatal]);
      return dispatcher
        .dispatchAsync()
        .then(() => dispatcher.dispatchAsync())
        .catch(String);
    };
    return [await failureOf('/systems.js'), await failureOf('/missing.js')];
  });
  assert.match(closed, /"fatal" died: it closed/);
  assert.match(missing, /did not load/);
});
