// The rules of docs/architecture.md. Each says what is wrong with one import, if anything is.
import { posix } from 'node:path';
import { shortestPath, siblingFolders } from './import-graph.js';

/** Each may import its own layer and those after it. */
const LAYERS = [
  ['src/cli/', 'src/testing/'],
  ['components/'],
  ['src/engine.ts'],
  ['src/features/'],
  ['src/core.ts', 'src/render.ts'],
  ['src/game/'],
  ['src/render/', 'src/assets/', 'src/runtime/'],
  ['src/gpu/', 'src/schema/', 'src/math/'],
  ['src/ecs/'],
];
const PUBLIC_ENTRIES = ['src/core.ts', 'src/render.ts', 'src/math/index.ts', 'src/ecs/index.ts'];
const BACK_ENDS = ['src/gpu/webgpu/', 'src/gpu/webgl2/'];

const isIn = (path, places) => places.some((place) => path.startsWith(place));
const layerOf = (path) => LAYERS.findIndex((places) => isIn(path, places));
const featureOf = (path) => path.match(/^src\/features\/[^/]+(?=\/)/)?.[0];

function direction(from, to) {
  if (layerOf(from) < 0) return `${from} is in no layer.`;
  const isUpward = layerOf(to) >= 0 && layerOf(to) < layerOf(from);
  return isUpward && `Imports point one way, and ${to} is in a layer above this file's.`;
}

function backEnd(from, to) {
  const knowsBackEnd = isIn(to, BACK_ENDS) && !from.startsWith('src/gpu/');
  return knowsBackEnd && 'Nothing above src/gpu knows which back end it is on.';
}

function featureImports(from, to, { catalog }) {
  const own = featureOf(from);
  const other = featureOf(to);
  if (!own || other === own || PUBLIC_ENTRIES.includes(to)) return undefined;
  if (!other) return `${to} is private. A feature may import ${PUBLIC_ENTRIES.join(', ')}.`;
  if (to !== `${other}/components.ts` && to !== `${other}/intents.ts`) {
    return "A feature may import only another feature's components.ts and intents.ts.";
  }
  const earlier = catalog.slice(0, Math.max(0, catalog.indexOf(own)));
  return !earlier.includes(other) && `${own} must follow ${other} in the catalog to import it.`;
}

function describeCycle(kind, graph, from, to) {
  const back = shortestPath(graph, to, from);
  return back && `These ${kind} form a cycle: ${[from, ...back].join(' → ')}.`;
}

function folderCycle(from, to, { folders }) {
  const siblings = siblingFolders(from, to);
  return siblings && describeCycle('folders', folders, ...siblings);
}

/** A cycle that spans folders has an import that leaves one, so only those need a search. */
function fileCycle(from, to, { files }) {
  return posix.dirname(from) !== posix.dirname(to) && describeCycle('files', files, from, to);
}

/** Within one folder, only types may form a cycle. */
function valueCycle(from, to, { values }) {
  const isChecked = posix.dirname(from) === posix.dirname(to) && values.get(from)?.has(to);
  return isChecked && describeCycle('files', values, from, to);
}

export const layerRules = {
  direction,
  'back-end': backEnd,
  'feature-imports': featureImports,
  'folder-cycle': folderCycle,
  'file-cycle': fileCycle,
  'value-cycle': valueCycle,
};
