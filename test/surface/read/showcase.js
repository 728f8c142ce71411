// Plays a page that shows every CSS part, and draws the warnings whose codes are put together at
// run time.

/** Runs in the page. A part counts only if the page's own `::part()` rule reaches it. */
function watch() {
  window.seen = new Set();
  addEventListener('game-warning', ({ detail }) => window.seen.add(`code ${detail.code}`));

  function visit(root) {
    for (const element of root.querySelectorAll('*')) {
      for (const name of element.part) {
        if (window.seen.has(`part ${name}`)) continue;
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`game-world::part(${name}) { outline-offset: 123px }`);
        document.adoptedStyleSheets = [sheet];
        if (getComputedStyle(element).outlineOffset === '123px') window.seen.add(`part ${name}`);
      }
      if (element.shadowRoot) visit(element.shadowRoot);
    }
  }
  (function inEachFrame() {
    visit(document);
    requestAnimationFrame(inEachFrame);
  })();
}

/** Goes on after a while without them, and they then show as lost. */
const until = (page, ...facts) =>
  page
    .waitForFunction((all) => all.every((fact) => window.seen.has(fact)), facts, {
      timeout: 20_000,
    })
    .catch(() => undefined);

async function playWithKeys(page) {
  await until(page, 'part key', 'part failure', 'part start-button');
  await until(page, 'code unknown-node', 'code unknown-clip', 'code unknown-variant');
}

async function playByTouch(page) {
  await until(page, 'part mute-button');
  await page.locator('#game').tap();
  await until(page, 'part touch-button');
  const partsByKnot = { narration: 'caption', greeting: 'next', question: 'choice', throw: 'near' };
  for (const [knot, part] of Object.entries(partsByKnot)) {
    await page.$eval('game-dialog', (dialog, name) => void dialog.start(name), knot);
    await until(page, `part ${part}`);
  }
}

export async function readShowcase(browser, url) {
  const seen = [];
  for (const hasTouch of [false, true]) {
    const { page } = await browser.newPage({ width: 480, height: 360 }, {}, { hasTouch });
    await page.addInitScript(watch);
    await page.goto(`${url}/pages/showcase.html`);
    await (hasTouch ? playByTouch(page) : playWithKeys(page));
    seen.push(...(await page.evaluate(() => [...window.seen])));
    await page.close();
  }
  return {
    css: seen.filter((fact) => fact.startsWith('part ')),
    engine: seen.filter((fact) => fact.startsWith('code ')),
  };
}
