// Builds a copy of the project without the features that nothing else needs.
// Usage: node test/package/delete-features.js FOLDER
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImportGraph } from '../../scripts/lib/lint/import-graph.js';
import { root } from '../../scripts/lib/setup.js';
import { run } from './shell.js';
import { copyWorkTree } from './work-tree.js';

const copy = join(process.argv[2], 'lean');
const CATALOG = 'src/features/catalog.ts';
/** What the test's page uses. */
const WANTED = ['transform', 'look', 'mesh', 'camera', 'physics'];

const featureOf = (path) => /^src\/features\/([^/]+)\//.exec(path)?.[1];

/** The features that no code imports, but for that of other such features. */
function spareFeatures() {
  const { values, catalog } = readImportGraph(root);
  // The build gives `check` a stand-in for the one thing that it takes from a feature.
  const importers = [...values].filter(
    ([path]) => path !== CATALOG && !path.startsWith('src/cli/'),
  );
  // A set visits what is added to it. The files of no feature come first.
  const needed = new Set([undefined, ...WANTED]);
  for (const feature of needed) {
    for (const [path, targets] of importers) {
      if (featureOf(path) === feature) for (const target of targets) needed.add(featureOf(target));
    }
  }
  return catalog.map((folder) => featureOf(`${folder}/`)).filter((name) => !needed.has(name));
}

const spare = spareFeatures();
copyWorkTree(copy);
symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
for (const name of spare) rmSync(join(copy, 'src/features', name), { recursive: true });
const lines = readFileSync(join(copy, CATALOG), 'utf8').split('\n');
const kept = lines.filter((line) => !spare.some((name) => line.includes(`'./${name}/`)));
writeFileSync(join(copy, CATALOG), kept.join('\n'));
run(copy, process.execPath, 'scripts/build.js', '--no-types');
