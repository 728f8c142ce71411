// Opens pages of the built package in real browsers, for tests, benchmarks and screenshots.
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { chromiumFlags, ensureChromium, ensureFirefox } from './setup.js';

/** Runs before a page's scripts: gives its worlds attributes, and reports their complaints. */
function prepareWorlds(attributes) {
  const parsing = new MutationObserver(() => {
    for (const world of document.querySelectorAll('game-world:not(:defined)')) {
      for (const attribute of Object.entries(attributes)) world.setAttribute(...attribute);
    }
  });
  parsing.observe(document, { childList: true, subtree: true });
  for (const type of ['game-error', 'game-warning']) {
    addEventListener(type, ({ detail }) => console.error(`${type}: ${detail.message}`));
  }
}

// What Chromium itself says of a machine with no GPU, where it copies each canvas back.
const softwareNotice = /^No available adapters|GPU stall due to ReadPixels/;

/** The page's errors and warnings, as they come. */
function collectProblems(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    const text = message.text();
    if (/^(error|warn)/.test(message.type()) && !softwareNotice.test(text)) problems.push(text);
  });
  return problems;
}

/** Without `webgpu`, Chromium has no adapter and offers only WebGL2. */
export async function launchChromium({ webgpu = true } = {}) {
  const args = chromiumFlags({ webgpu });
  const browser = await chromium.launch({ executablePath: ensureChromium(), args });
  return {
    version: `Chromium ${browser.version()}`,
    close: () => browser.close(),
    async newPage(viewport, worldAttributes = {}, options = {}) {
      const page = await browser.newPage({ viewport, ...options });
      page.setDefaultTimeout(120_000);
      await page.addInitScript(prepareWorlds, worldAttributes);
      return { page, problems: collectProblems(page) };
    },
  };
}

/** Firefox has no WebGL when headless, so this needs a display such as xvfb-run's. */
export async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: ensureFirefox(),
    headless: false,
  });
  return {
    close: () => browser.close(),
    async newPage(viewport, worldAttributes = {}) {
      const page = await browser.newPage();
      await page.setViewport(viewport);
      await page.evaluateOnNewDocument(prepareWorlds, worldAttributes);
      return { page, problems: collectProblems(page) };
    },
  };
}
