// Takes the pictures of the demos for the manual and the gallery, from the current build.
// Usage: npm run build && node scripts/screenshots.js [part of a path]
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

const pictures = [
  {
    demo: 'barrel-yard',
    path: 'docs/images/inspector.jpg',
    width: 1440,
    height: 860,
    stage: inspectBarrel,
  },
  { demo: 'barrel-yard', path: 'docs/images/barrel-yard.jpg', width: 1280, height: 720 },
  { demo: 'barrel-yard', path: 'demo/barrel-yard/poster.jpg', width: 800, height: 450 },
  { demo: 'chime-isles', path: 'demo/chime-isles/poster.jpg', width: 800, height: 450 },
  { demo: 'platformer', path: 'demo/platformer/poster.jpg', width: 800, height: 450 },
  { demo: 'outline', path: 'demo/outline/poster.jpg', width: 800, height: 450 },
];

const isWanted = ({ path }) => path.includes(process.argv[2] ?? '');

const server = await serve(galleryFolders);
const browser = await launchChromium();
for (const { demo, path, stage, ...viewport } of pictures.filter(isWanted)) {
  const { page, problems } = await browser.newPage(viewport, { manual: '' });
  await page.goto(`${server.url}/demo/${demo}/`);
  await page.$eval('game-world', async (world) => {
    await world.ready;
    world.step(30);
    await world.settled();
  });
  await stage?.(page);
  await page.screenshot({ path: join(root, path), quality: 86 });
  await page.close();
  console.log([`Wrote ${path}`, ...problems].join('\n'));
}
await browser.close();
server.close();
