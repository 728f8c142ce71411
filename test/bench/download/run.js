// Usage: npm run bench -- download
import { launchChromium } from '../../../scripts/lib/browser.js';
import { downloadsOf } from '../../package/downloads.js';
import { printTable } from '../support/report.js';

const pages = { 'shapes (the gallery)': '', 'Barrel yard': 'barrel-yard/' };

const kilobytes = (files) => (files.reduce((sum, file) => sum + file.gzipped, 0) / 1000).toFixed(1);

const rows = [];
for (const webgpu of [true, false]) {
  const browser = await launchChromium({ webgpu });
  for (const [page, path] of Object.entries(pages)) {
    const { backend, files } = await downloadsOf(browser, path);
    rows.push({
      page,
      'back end': backend,
      files: files.length,
      'kB in all': kilobytes(files),
      'kB of the entry script': kilobytes(files.filter(({ name }) => name === 'game-elements.js')),
    });
  }
  await browser.close();
}

console.log('## Download\n\nGzipped files of dist/ that a page fetches for its first frame.\n');
printTable(rows);
