// Usage: npm run bench -- rules
import { launchChromium } from '../../../scripts/lib/browser.js';
import { printTable } from '../support/report.js';
import { withPage } from '../support/side.js';
import { VIEWPORT } from '../support/stages/canvas.js';

const [SMALL, LARGE] = [100, 10_000];

const measure = (browser, lamps) =>
  withPage(browser, VIEWPORT, (page) =>
    page.evaluate(async (lamps) => {
      await import('/dist/game-elements.js');
      const level = await import('/bench/rules/page.js');
      return { names: level.names(), times: await level.measure(lamps) };
    }, lamps),
  );

const browser = await launchChromium();
try {
  const small = await measure(browser, SMALL);
  const large = await measure(browser, LARGE);
  console.log(`## What a deed costs as the level grows

Microseconds for one, in levels of prefab instances that each have two rules and an id, in
${browser.version}. The best of 7 rounds of 200.
`);
  printTable(
    small.names.map((work, i) => ({
      work,
      [`${SMALL} instances`]: small.times[i].toFixed(1),
      [`${LARGE} instances`]: large.times[i].toFixed(1),
      ratio: (large.times[i] / small.times[i]).toFixed(2),
    })),
  );
} finally {
  await browser.close();
}
