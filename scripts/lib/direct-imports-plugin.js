// Features import from the public entries, and the catalog passes on what they export. Followed as
// written, either would have every page download all that an entry offers. This plugin has each
// import name the module that declares what it takes.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './setup.js';

const ENTRIES = ['src/core.ts', 'src/render.ts', 'src/math/index.ts'].map((path) =>
  join(root, path),
);
const IMPORT = /^import \{([^}]*)\} from '(\.[^']+)';/gm;
const RE_EXPORT = /^export (?:\{([^}]*)\}|\* as (\w+)) from '(\.[^']+)';/gm;

/** The values in `a, b as c, type D`, each as its name and then its alias. */
function valuesIn(list) {
  return list
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part && !part.startsWith('type '))
    .map((part) => [part.split(' as ')[0], part.split(' as ').at(-1)]);
}

/** What a module passes on from others, by the name that it exports. */
export function reExportsOf(path) {
  const table = new Map();
  for (const [, list, namespace, from] of readFileSync(path, 'utf8').matchAll(RE_EXPORT)) {
    for (const [name, alias] of namespace ? [['*', namespace]] : valuesIn(list)) {
      table.set(alias, { name, path: join(dirname(path), from) });
    }
  }
  return table;
}

export function directImportsPlugin() {
  const tables = new Map(ENTRIES.map((path) => [path, reExportsOf(path)]));
  function rewrite(statement, list, table) {
    const imports = valuesIn(list).map(([exported, local]) => {
      const { name, path } = table.get(exported);
      const binding = name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`;
      return `import ${binding} from ${JSON.stringify(path)};`;
    });
    // The lines after it stay where the source map has them.
    return imports.join('') + statement.replace(/[^\n]/g, '');
  }
  return {
    name: 'direct-imports',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const direct = code.replace(IMPORT, (statement, list, from) => {
        const table = tables.get(join(dirname(id), from));
        return table ? rewrite(statement, list, table) : statement;
      });
      return { code: direct, map: null };
    },
  };
}
