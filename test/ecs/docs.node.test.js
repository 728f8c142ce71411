import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/lib/setup.js';

// Each example is a program. A `// → text` comment is a line that it must print.
// One that opens with `// name.js` is instead a file, for the examples after it.
const chapter = readFileSync(join(root, 'docs/ecs.md'), 'utf8');
const examples = [...chapter.matchAll(/^```js\n(.*?)^```$/gms)];
const folder = mkdtempSync(join(tmpdir(), 'ecs-docs-'));
after(() => rmSync(folder, { recursive: true }));
buildSync({
  entryPoints: [join(root, 'src/ecs/index.ts')],
  outfile: join(folder, 'ecs.js'),
  bundle: true,
  format: 'esm',
});
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

test('the chapter has examples', () => assert.ok(examples.length > 0));

for (const { 1: code, index } of examples) {
  const heading = chapter
    .slice(0, index)
    .match(/^#+ .*/gm)
    .at(-1);
  const name = code.match(/^\/\/ (\w+\.js)\n/)?.[1];
  const file = join(folder, name ?? `example-${index}.js`);
  writeFileSync(file, code.replaceAll("'game-elements/ecs'", "'./ecs.js'"));
  if (name) continue;
  test(`the example under "${heading}" prints what it says`, () => {
    const options = { encoding: 'utf8', env: { NO_COLOR: '1' }, timeout: 60_000 };
    const { stdout, stderr, status } = spawnSync(process.execPath, [file], options);
    const expected = [...code.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]);
    assert.deepEqual([stderr, status, stdout.trimEnd().split('\n')], ['', 0, expected]);
  });
}
