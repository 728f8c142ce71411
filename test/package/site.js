// A site made for one test, beside the built package and the demos.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { galleryFolders, serve } from '../../scripts/lib/server.js';

export const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

export const scriptTag = (folder = '/dist', query = '') =>
  `<script type="module" src="${folder}/game-elements.js${query}"></script>`;

export const pageOf = (body, head = scriptTag()) =>
  `<!doctype html><link rel="icon" href="/demo/icon.svg">${head}<body>${body}</body>`;

/** Serves `files` under /site/ until the test ends, and gives the server's address. */
export async function siteOf(t, files, { headers, folders } = {}) {
  const site = mkdtempSync(join(tmpdir(), 'site-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(site, name), content);
  const server = await serve({ site, ...galleryFolders, ...folders }, { headers });
  t.after(() => {
    server.close();
    rmSync(site, { recursive: true });
  });
  return server.url;
}

export const whenReady = (pageOrFrame) =>
  pageOrFrame
    .locator('game-world')
    .first()
    .evaluate(async (world) => {
      await customElements.whenDefined('game-world');
      await world.ready;
    });
