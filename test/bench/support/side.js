import { join } from 'node:path';
import { outDir } from '../../../scripts/lib/layout.js';
import { serve } from '../../../scripts/lib/server.js';
import { root } from '../../../scripts/lib/setup.js';
import { screenshotPage } from '../../support/page-pixels.js';
import { peersFolder } from './peers.js';

const folders = {
  bench: join(root, 'test/bench'),
  demo: join(root, 'demo'),
  dist: outDir,
  packages: join(root, 'node_modules'),
  peers: peersFolder,
  support: join(root, 'test/support'),
};
// Isolation gives performance.now() its full precision.
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Resolves with what `use(page, problems)` gives for a fresh, empty page. */
export async function withPage(browser, viewport, use) {
  const server = await serve(folders, { headers });
  const { page, problems } = await browser.newPage(viewport);
  try {
    await page.goto(`${server.url}/bench/support/page.html`);
    return await use(page, problems);
  } finally {
    await page.close();
    server.close();
  }
}

/**
 * Times one side of a comparison in a page of its own. `module` is a path in test/bench/, and
 * exports `setUp(options)`, which resolves to a function that draws the frame of a given index.
 */
export function measureSide(browser, { module, options, viewport, ...counts }) {
  return withPage(browser, viewport, async (page, problems) => {
    const result = await page.evaluate(
      async ({ module, options, ...counts }) => {
        const { timeFrames } = await import('/bench/support/frames.js');
        const { setUp } = await import(`/bench/${module}`);
        return timeFrames(await setUp(options), counts);
      },
      { module, options, ...counts },
    );
    return { ...result, problems, picture: await screenshotPage(page) };
  });
}
