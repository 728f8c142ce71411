import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { outDir } from '../../scripts/lib/layout.js';
import { serve } from '../../scripts/lib/server.js';
import { root } from '../../scripts/lib/setup.js';

/** A static site with the build in /dist/ and `files` in /games/, and a browser, for one test file. */
export function useSite(files, worldAttributes) {
  const folder = mkdtempSync(join(tmpdir(), 'hosts-'));
  const site = {
    write(name, content) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
      return `${site.url}/games/${name}`;
    },
  };
  let server, browser;
  before(async () => {
    const purify = join(root, 'node_modules/dompurify/dist');
    const headers = { 'Access-Control-Allow-Origin': '*' };
    server = await serve({ games: folder, dist: outDir, purify }, { headers });
    site.url = server.url;
    for (const file of Object.entries(files)) site.write(...file);
    browser = await launchChromium();
    Object.assign(site, await browser.newPage({ width: 320, height: 180 }, worldAttributes));
    site.page.setDefaultTimeout(30_000);
  });
  after(async () => {
    server.close();
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  return site;
}
