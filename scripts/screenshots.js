// Takes the pictures of the demos for the manual and the gallery, from the current build.
// Usage: npm run build && node scripts/screenshots.js [pattern of paths]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './lib/browser.js';
import { galleryFolders, serve } from './lib/server.js';
import { root } from './lib/setup.js';

async function inspectBarrel(page) {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.$eval('game-world', (world) => world.setAttribute('inspector', ''));
  await page.getByRole('treeitem', { name: 'barrel.glb' }).last().click();
  await page.getByRole('button', { name: /^barrel\.glb/ }).click();
  await page.locator('.tile:last-of-type canvas').waitFor();
  await page.$eval('game-world', (world) => world.settled());
}

const [, readmeMarkup] = /```html\n([^]*?)```/.exec(readFileSync(join(root, 'README.md'), 'utf8'));
const readmePage = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">${readmeMarkup}`;

const pictures = [
  {
    demo: 'barrel-yard',
    path: 'docs/images/inspector.jpg',
    width: 1440,
    height: 860,
    stage: inspectBarrel,
  },
  { html: readmePage, path: 'docs/images/readme.jpg', width: 1280, height: 720 },
  { demo: 'barrel-yard', path: 'demo/barrel-yard/poster.jpg', width: 800, height: 450 },
  { demo: 'chime-isles', path: 'demo/chime-isles/poster.jpg', width: 800, height: 450 },
  { demo: 'platformer', path: 'demo/platformer/poster.jpg', width: 800, height: 450 },
  { demo: 'snow-trail', path: 'demo/snow-trail/poster.jpg', width: 800, height: 450, ticks: 100 },
  { demo: 'outline', path: 'demo/outline/poster.jpg', width: 800, height: 450 },
];

const isWanted = ({ path }) => new RegExp(process.argv[2] ?? '').test(path);

const server = await serve(galleryFolders);
const browser = await launchChromium();
for (const { demo, html, path, ticks = 30, stage, ...viewport } of pictures.filter(isWanted)) {
  const { page, problems } = await browser.newPage(viewport, { manual: '' });
  if (html)
    await page.route(`${server.url}/`, (route) =>
      route.fulfill({ contentType: 'text/html', body: html }),
    );
  await page.goto(html ? server.url : `${server.url}/demo/${demo}/`);
  const play = async (world, count) => {
    await world.ready;
    world.step(count);
    await world.settled();
  };
  await page.$eval('game-world', play, ticks);
  await stage?.(page);
  await page.screenshot({ path: join(root, path), quality: 86 });
  await page.close();
  console.log([`Wrote ${path}`, ...problems].join('\n'));
}
await browser.close();
server.close();
