// The examples of the manual, for tests in Node that run them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/setup.js';

/** The text of a chapter's fenced blocks in one language. */
export function blocksOf(chapter, language) {
  const text = readFileSync(join(root, 'docs', chapter), 'utf8');
  const fence = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return Array.from(text.matchAll(fence), ([, code]) => code);
}

/** The scripts that open with `// name.js`, by that name. */
export function namedScriptsOf(chapter) {
  const named = blocksOf(chapter, 'js').map((code) => [/^\/\/ (\S+\.js)\n/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}
