import { join } from 'node:path';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { serve } from '../../../scripts/lib/server.js';
import { root } from '../../../scripts/lib/setup.js';
import { readCommands } from './commands.js';
import { readElements } from './elements.js';
import { readEntries } from './entries.js';
import { readRules } from './rules.js';
import { readShowcase } from './showcase.js';
import { readWords } from './words.js';

/**
 * The facts of a built package. It has no list of some things, such as its codes and deeds, so
 * `released` says which to look for.
 */
export async function readSurface(built, released) {
  const browser = await launchChromium({ webgpu: false });
  const server = await serve({ pages: join(root, 'test/surface/pages'), dist: built.dist });
  try {
    const { page } = await browser.newPage({ width: 160, height: 90 });
    await page.goto(`${server.url}/pages/empty.html`);
    await page.evaluate(async () => {
      await customElements.whenDefined('game-world');
      await document.querySelector('game-world').ready;
    });
    const parts = [
      await readElements(page, built),
      await readEntries(page, built),
      await readRules(page, released),
      await readShowcase(browser, server.url),
      readWords(built, released),
      readCommands(built, released),
    ];
    const surface = {};
    for (const [owner, facts] of parts.flatMap(Object.entries)) {
      (surface[owner] ??= []).push(...facts);
    }
    return surface;
  } finally {
    await browser.close();
    server.close();
  }
}
