import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { outDir } from '../../scripts/lib/layout.js';
import { galleryFolders, serve } from '../../scripts/lib/server.js';

/** Opens a demo, or a page of /sizes/, until its world is ready or waits for a click, and lists the files of dist/ that it took. */
export async function downloadsOf(browser, path) {
  const server = await serve({ ...galleryFolders, sizes: join(import.meta.dirname, 'sizes') });
  const { page, problems } = await browser.newPage({ width: 320, height: 180 }, { manual: '' });
  const urls = new Set();
  page.on('request', (request) => urls.add(request.url()));
  try {
    await page.goto(new URL(path, `${server.url}/demo/`).href);
    const backend = await page.$eval('game-world', async (world) => {
      if (world.loading !== 'click') await world.ready;
      world.step();
      await world.settled();
      return world.stats.backend;
    });
    const files = [...urls]
      .filter((url) => url.startsWith(`${server.url}/dist/`))
      .map((url) => url.slice(`${server.url}/dist/`.length))
      .map((name) => ({ name, gzipped: gzipSync(readFileSync(join(outDir, name))).length }));
    const foreign = [...urls].filter((url) => !url.startsWith(server.url));
    return { backend, files, foreign, problems };
  } finally {
    await page.close();
    server.close();
  }
}
