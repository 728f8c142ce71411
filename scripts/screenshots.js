// Takes the pictures of the demos for the manual and the gallery, from the current build.
// Usage: npm run build && node scripts/screenshots.js [demo…]
import { join } from 'node:path';
import { launchChromium } from './lib/browser.js';
import { galleryFolders, serve } from './lib/server.js';
import { root } from './lib/setup.js';

const pictures = [
  { demo: 'barrel-yard', path: 'docs/images/barrel-yard.jpg', width: 1280, height: 720 },
  { demo: 'barrel-yard', path: 'demo/barrel-yard/poster.jpg', width: 800, height: 450 },
  { demo: 'chime-isles', path: 'demo/chime-isles/poster.jpg', width: 800, height: 450 },
  { demo: 'platformer', path: 'demo/platformer/poster.jpg', width: 800, height: 450 },
  { demo: 'snow-trail', path: 'demo/snow-trail/poster.jpg', width: 800, height: 450, ticks: 100 },
  { demo: 'outline', path: 'demo/outline/poster.jpg', width: 800, height: 450 },
];

const wanted = process.argv.slice(2);
const server = await serve(galleryFolders);
const browser = await launchChromium();
for (const { demo, path, ticks = 30, ...viewport } of pictures) {
  if (wanted.length > 0 && !wanted.includes(demo)) continue;
  const { page, problems } = await browser.newPage(viewport, { manual: '' });
  await page.goto(`${server.url}/demo/${demo}/`);
  const play = async (world, count) => {
    await world.ready;
    world.step(count);
    await world.settled();
  };
  await page.$eval('game-world', play, ticks);
  await page.screenshot({ path: join(root, path), quality: 86 });
  await page.close();
  console.log([`Wrote ${path}`, ...problems].join('\n'));
}
await browser.close();
server.close();
