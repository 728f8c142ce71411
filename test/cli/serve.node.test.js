import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { runCommand } from '../../src/cli/commands.ts';
import { serve } from '../../src/cli/serve/serve.ts';
import { folderWith, writeFiles } from './support.js';

describe('serve', () => {
  const outer = folderWith({
    'outside.txt': 'outside',
    'game-too/outside.txt': 'outside',
    'game/index.html': '<game-world></game-world>',
    'game/levels/index.html': 'levels',
    'game/a #1 é.wasm': 'bytes',
    'game/.hidden/notes.txt': 'hidden',
  });
  const folder = join(outer, 'game');
  symlinkSync(join(outer, 'game-too'), join(folder, 'link'), 'junction');
  let server;
  before(async () => (server = await serve(folder, 0)));
  after(() => server.close());

  /** Unlike `fetch`, this sends the path just as it is written. */
  const statusOf = (path) =>
    new Promise((resolve, reject) => {
      get(server.url, { path }, (response) => resolve(response.resume().statusCode)).on(
        'error',
        reject,
      );
    });

  it('gives files their types, on loopback, to any origin', async () => {
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:/);
    const response = await fetch(server.url + encodeURIComponent('a #1 é.wasm'));
    assert.equal(await response.text(), 'bytes');
    assert.equal(response.headers.get('content-type'), 'application/wasm');
    assert.equal(response.headers.get('access-control-allow-origin'), '*');
  });

  it('adds its script to a page that is visited, and not to one that is fetched', async () => {
    const text = async (accept) => (await fetch(server.url, { headers: { accept } })).text();
    assert.match(await text('text/html'), /^<game-world><\/game-world><script type="module" src=/);
    assert.equal(await text('*/*'), '<game-world></game-world>');
  });

  it('leads from a folder to its page', async () => {
    const response = await fetch(`${server.url}levels?a=1`);
    assert.equal(response.url, `${server.url}levels/?a=1`);
  });

  it('serves nothing outside its folder, nothing hidden, and takes no upload', async () => {
    const paths = [
      '/../outside.txt',
      '/%2e%2e/outside.txt',
      '/..%2foutside.txt',
      '/..%5coutside.txt',
      '/link/outside.txt',
      `/${outer}/outside.txt`,
      '/.hidden/notes.txt',
      '/%',
      '/%00',
    ];
    for (const path of paths) assert.equal(await statusOf(path), 404, path);
    assert.equal((await fetch(server.url, { method: 'PUT', body: 'x' })).status, 405);
    assert.equal(await statusOf('/'), 200);
  });

  it('tells of a change, also to a page that asks only afterwards', async (t) => {
    const folder = folderWith({ '.hidden/notes.txt': '', 'levels/old.html': '' });
    const server = await serve(folder, 0);
    t.after(server.close);
    const listen = async () =>
      (await fetch(`${server.url}.game-elements/changes?0`)).body.getReader();
    const next = async (reader) => new TextDecoder().decode((await reader.read()).value);
    const early = await listen();
    writeFiles(folder, { '.hidden/notes.txt': 'edited', 'levels/new.html': '<game-mesh />' });
    assert.equal(await next(early), 'id: 1\ndata: "/levels/new.html"\n\n');
    assert.equal(await next(await listen()), 'id: 1\ndata: "/levels/new.html"\n\n');
  });

  it('says so when its port is taken, or its folder is missing', async () => {
    await assert.rejects(
      runCommand(['serve', folder, '--port', new URL(server.url).port]),
      /is in use/,
    );
    await assert.rejects(serve(join(folder, 'nowhere'), 0), /There is no folder/);
  });
});
