import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { galleryFolders, serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';

describe('the gallery server', () => {
  let server;

  /** Unlike `fetch`, this sends the path as it is written. */
  async function request(path) {
    const [response] = await once(get(server.url, { path }), 'response');
    return response.resume();
  }

  before(async () => (server = await serve(galleryFolders)));
  after(() => server.close());

  it('leads from its root to the gallery, and from a folder to its page', async () => {
    assert.equal((await request('/')).headers.location, '/demo/');
    assert.equal((await request('/demo/barrel-yard?a')).headers.location, '/demo/barrel-yard/?a');
    assert.match((await request('/demo/barrel-yard/')).headers['content-type'], /^text\/html/);
  });

  for (const path of [
    '/package.json',
    '/src/engine.ts',
    '/demo/../package.json',
    '/demo/%2e%2e/package.json',
    '/demo/%.js',
  ]) {
    it(`does not serve ${path}`, async () => assert.equal((await request(path)).statusCode, 404));
  }
});

it('npm start refuses a PORT that is no port', () => {
  const options = { cwd: root, env: { ...process.env, PORT: 'eighty' } };
  const { status, stderr } = spawnSync(process.execPath, ['scripts/start.js'], options);
  assert.equal(status, 1);
  assert.match(String(stderr), /PORT must be a number/);
});
