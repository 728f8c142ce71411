// What typical pages download, in gzipped kB of dist/ on WebGPU. CI holds each under its limit.
import { downloadsOf } from './downloads.js';

export const budgets = {
  entry: { name: 'the entry script', limit: 12, target: 12 },
  shapes: { name: 'a lit, shadowed scene of shapes', limit: 114, target: 70 },
  model: { name: 'a scene with an animated model', limit: 135, target: 135 },
  scripts: { name: 'what scripts add', limit: 9, target: 9 },
  physics: { name: 'what physics adds', limit: 1250, target: 1250 },
};

const kilobytes = (files) => files.reduce((sum, file) => sum + file.gzipped, 0) / 1000;

export async function measureBudgets(browser) {
  const sizes = {};
  for (const page of ['entry', 'shapes', 'model', 'scripts', 'physics']) {
    const { files, problems } = await downloadsOf(browser, `/sizes/${page}.html`);
    if (problems.length > 0) throw new Error(problems.join('\n'));
    sizes[page] = kilobytes(files);
  }
  return { ...sizes, scripts: sizes.scripts - sizes.shapes, physics: sizes.physics - sizes.shapes };
}
