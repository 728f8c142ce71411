// Usage: npm run bench -- download
import { launchChromium } from '../../../scripts/lib/browser.js';
import { budgets, measureBudgets } from '../../package/budgets.js';
import { printTable } from '../support/report.js';

async function sizesWith(options) {
  const browser = await launchChromium(options);
  return measureBudgets(browser).finally(browser.close);
}

const webGpu = await sizesWith({ webgpu: true });
const webGl2 = await sizesWith({ webgpu: false });

console.log('## Download\n\nGzipped kB of dist/ that a page fetches for its first frame.\n');
printTable(
  Object.entries(budgets).map(([page, { name, limit, target }]) => ({
    page: name,
    WebGPU: webGpu[page].toFixed(1),
    WebGL2: webGl2[page].toFixed(1),
    target,
    "CI's limit": limit,
  })),
);
