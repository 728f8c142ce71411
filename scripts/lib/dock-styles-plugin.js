// Makes the module `dockview-core/styles`: that package's CSS as text, without its themes.
// The package ships its CSS only inside a script that adds a <style>, which a strict CSP blocks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';

const NAME = 'dockview-core/styles';
const PATH = '/dockview-core-styles.js';

function topLevelRules(css) {
  const rules = [];
  let [start, depth] = [0, 0];
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) rules.push(css.slice(start, (start = index + 1)));
  }
  return rules;
}

function stylesModule() {
  const path = createRequire(import.meta.url).resolve('dockview-core/dist/dockview-core.js');
  const literal = /\.textContent = ("\.dv-.*");/.exec(readFileSync(path, 'utf8'))?.[1];
  if (!literal) throw new Error(`${path} no longer holds its CSS where ${import.meta.url} looks.`);
  const { code } = transformSync(JSON.parse(literal), { loader: 'css', minify: true });
  const rules = topLevelRules(code).filter((rule) => !/^[^{]*\.dockview-(theme|spaced)/.test(rule));
  return `export default ${JSON.stringify(rules.join(''))};`;
}

/** For rollup. */
export function dockStylesPlugin() {
  return {
    name: 'dock-styles',
    resolveId: (source) => (source === NAME ? `\0${NAME}` : null),
    load: (id) => (id === `\0${NAME}` ? stylesModule() : null),
  };
}

/** For @web/test-runner. */
export function dockStylesServerPlugin() {
  return {
    name: 'dock-styles',
    resolveImport: ({ source }) => (source === NAME ? PATH : undefined),
    serve: ({ path }) => (path === PATH ? { body: stylesModule(), type: 'js' } : undefined),
  };
}
