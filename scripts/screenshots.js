// Takes the pictures of the demos for the manual and the gallery, from the current build.
// Usage: npm run build && node scripts/screenshots.js
import { join } from 'node:path';
import { launchChromium } from './lib/browser.js';
import { galleryFolders, serve } from './lib/server.js';
import { root } from './lib/setup.js';

const pictures = [
  { demo: 'barrel-yard', path: 'docs/images/barrel-yard.jpg', width: 1280, height: 720 },
  { demo: 'barrel-yard', path: 'demo/barrel-yard/poster.jpg', width: 800, height: 450 },
  { demo: 'chime-isles', path: 'demo/chime-isles/poster.jpg', width: 800, height: 450 },
  { demo: 'platformer', path: 'demo/platformer/poster.jpg', width: 800, height: 450 },
  { demo: 'outline', path: 'demo/outline/poster.jpg', width: 800, height: 450 },
];

const server = await serve(galleryFolders);
const browser = await launchChromium();
for (const { demo, path, ...viewport } of pictures) {
  const { page, problems } = await browser.newPage(viewport, { manual: '' });
  await page.goto(`${server.url}/demo/${demo}/`);
  await page.$eval('game-world', async (world) => {
    await world.ready;
    world.step(30);
    await world.settled();
  });
  await page.screenshot({ path: join(root, path), quality: 86 });
  await page.close();
  console.log([`Wrote ${path}`, ...problems].join('\n'));
}
await browser.close();
server.close();
