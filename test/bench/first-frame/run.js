// Usage: npm run bench -- first-frame
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../../../scripts/lib/browser.js';
import { galleryFolders } from '../../../scripts/lib/server.js';
import { screenshotPage } from '../../support/page-pixels.js';
import { peersFolder, unpack } from '../support/peers.js';
import { median, printTable } from '../support/report.js';

const MODEL_VIEWER = '4.4.0';
const RUNS = 3;
/** Lighthouse's slow 4G. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const MODEL = '/demo/viewer/robot.glb';
const BOX = 'style="width: 320px; height: 180px; background: black"';

const sides = {
  'game-elements': {
    script: '/dist/game-elements.js',
    markup: `<game-world ${BOX}><game-scene background="black"><game-model src="${MODEL}"></game-model></game-scene></game-world>`,
    shown: "customElements.whenDefined('game-world').then(() => document.body.firstChild.ready)",
  },
  [`model-viewer ${MODEL_VIEWER}`]: {
    script: `${unpack('@google/model-viewer', MODEL_VIEWER)}/dist/model-viewer.min.js`,
    markup: `<model-viewer ${BOX} src="${MODEL}"></model-viewer>`,
    shown: "new Promise((resolve) => document.body.firstChild.addEventListener('load', resolve))",
  },
};

const folders = { ...galleryFolders, peers: peersFolder };
const types = { '.js': 'text/javascript', '': 'text/html' };
const zipped = new Map();
let sent;

function contentOf(path) {
  const [, folder, ...rest] = normalize(path).split('/');
  if (folders[folder]) return readFileSync(join(folders[folder], ...rest));
  const { script, markup, shown } = Object.values(sides)[folder];
  return `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>
    <body style="margin: 0">${markup}<script>window.shown = ${shown}.then(() => performance.now())</script>`;
}

// Gzipped, as a real host would send them.
const server = createServer(({ url }, response) => {
  const body = zipped.get(url) ?? zipped.set(url, gzipSync(contentOf(url))).get(url);
  sent.push(body.length);
  const type = types[extname(url)] ?? 'application/octet-stream';
  response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');

async function visit(browser, side) {
  const { page } = await browser.newPage({ width: 320, height: 180 });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', NETWORK);
  sent = [];
  await page.goto(`http://127.0.0.1:${server.address().port}/${side}`);
  const time = await page.evaluate(() => window.shown);
  const fetched = await page.evaluate(() =>
    Math.max(...performance.getEntriesByType('resource').map((file) => file.responseEnd)),
  );
  assert.ok(
    (await screenshotPage(page)).share((r, g, b) => r > b + 60) > 0.005,
    'The model is not in view',
  );
  await page.close();
  return { time, fetched, sizes: sent };
}

const browser = await launchChromium();
const rows = [];
try {
  for (const [index, side] of Object.keys(sides).entries()) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await visit(browser, index));
    const [{ sizes }] = runs;
    rows.push({
      side,
      'last byte, ms': median(runs.map(({ fetched }) => fetched)).toFixed(0),
      'first frame, ms': median(runs.map(({ time }) => time)).toFixed(0),
      requests: sizes.length,
      'kB with the model': (sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0),
    });
  }
} finally {
  await browser.close();
  server.close();
}
console.log(`## Time to the first frame of a model

At 1.6 Mbit/s with 150 ms of latency and an empty cache, in ${browser.version}. Median of ${RUNS}.
`);
printTable(rows);
