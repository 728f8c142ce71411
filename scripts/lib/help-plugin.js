// Moves the declarations' lines of help, and the features' icons, into src/schema/help.ts, and leaves their numbers behind.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalOf } from './copies-plugin.js';
import { root } from './setup.js';

const HELP = /(?<=\bhelp:\s+|\bicon:\s+(?='M\d))'(?:[^'\\\n]|\\.){8,}'(?=\s*[,}])/g;
const TABLE = join(root, 'src/schema/help.ts');
const EMPTY_TABLE = 'string[] = [];';

export function helpPlugin() {
  const files = ['src', 'components']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((path) => join(root, folder, path)),
    )
    .filter((path) => path.endsWith('.ts'))
    .sort();
  const lines = files.flatMap((path) => readFileSync(path, 'utf8').match(HELP) ?? []);
  // Padded, so that source maps stay true.
  const numberOf = (line) => `'#${lines.indexOf(line).toString(36)}'`.padEnd(line.length);
  return {
    name: 'help',
    transform(code, id) {
      if (!files.includes(originalOf(id))) return null;
      if (id !== TABLE) return { code: code.replace(HELP, numberOf), map: null };
      if (!code.includes(EMPTY_TABLE)) this.error('The table of help is not where it was.');
      return { code: code.replace(EMPTY_TABLE, () => `string[] = [${lines}];`), map: null };
    },
  };
}
