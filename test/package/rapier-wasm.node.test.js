import assert from 'node:assert/strict';
import { it } from 'node:test';
import { launchChromium } from '../../scripts/lib/browser.js';
import { galleryFolders, serve } from '../../scripts/lib/server.js';

/** Runs in the page: where a box is after a second, in a new world. */
async function dropBox() {
  await import('/dist/game-elements.js');
  document.body.innerHTML =
    '<game-world manual renderer="none"><game-mesh body></game-mesh></game-world>';
  const world = document.body.firstElementChild;
  await world.ready;
  world.step(60);
  return world.firstElementChild.position[1];
}

it('fetches Rapier’s wasm again after a failure, once, whatever its type', async (t) => {
  const server = await serve(galleryFolders);
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const { page, problems } = await browser.newPage({ width: 320, height: 180 });
  let requests = 0;
  await page.route('**/rapier-*.wasm', async (route) => {
    if (++requests === 1) return route.fulfill({ status: 503 });
    const body = await (await route.fetch()).body();
    return route.fulfill({ body, contentType: 'application/octet-stream' });
  });
  await page.goto(`${server.url}/demo/`);

  assert.equal(await page.evaluate(dropBox), 0);
  assert.match(problems.splice(0).join('\n'), /physics code: .*rapier.*status 503/);
  for (let i = 0; i < 2; i++) assert.ok((await page.evaluate(dropBox)) < -4);
  assert.deepEqual([requests, problems], [2, []]);
});
