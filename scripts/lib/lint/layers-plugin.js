// Gives ESLint the rules of the layers.
import { relative, sep } from 'node:path';
import { importsOf, readImportGraph } from './import-graph.js';
import { layerRules } from './layer-rules.js';

/** In milliseconds. An editor keeps ESLint running while the files change. */
const GRAPH_LIFETIME = 30_000;

let cached;

function graphOf(root) {
  if (cached?.root !== root || Date.now() - cached.time > GRAPH_LIFETIME) {
    cached = { root, graph: readImportGraph(root), time: Date.now() };
  }
  return cached.graph;
}

const importsBySource = new WeakMap();

function check(context, faultOf) {
  const { cwd, filename, sourceCode } = context;
  const path = relative(cwd, filename).replaceAll(sep, '/');
  const imports = importsBySource.get(sourceCode) ?? importsOf(path, sourceCode.text);
  importsBySource.set(sourceCode, imports);
  for (const { target, range } of imports) {
    const message = faultOf(path, target, graphOf(cwd));
    if (!message) continue;
    const [start, end] = range.map((index) => sourceCode.getLocFromIndex(index));
    context.report({ loc: { start, end }, message });
  }
}

const ruleOf = (faultOf) => ({
  meta: { type: 'problem', schema: [] },
  create: (context) => ({ Program: () => check(context, faultOf) }),
});

export const layersPlugin = {
  rules: Object.fromEntries(
    Object.entries(layerRules).map(([name, faultOf]) => [name, ruleOf(faultOf)]),
  ),
};
