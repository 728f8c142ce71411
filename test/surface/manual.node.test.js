import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/setup.js';
import { packageUnderTest } from './built-package.js';
import { compile } from './types/compile.js';
import { escapesIn, examplesIn } from './types/examples.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const chapters = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...chapters.map((name) => `docs/${name}`)];
const examples = pages.flatMap((page) => examplesIn(page, read(page)));

const [wrong] = examplesIn(
  'wrong.md',
  '```html\n<script type="module">world.step("x")</script>\n```',
);
const errorsOf = compile(packageUnderTest(), {
  'preamble.d.ts': read('test/surface/fixtures/preamble.d.ts'),
  ...Object.fromEntries([...examples, wrong].map(({ file, code }) => [file, code])),
});

describe('the scripts of the manual', () => {
  for (const example of examples) {
    it(`${example.place} compiles under strict, with no casts`, () => {
      assert.deepEqual([...errorsOf(example.file), ...escapesIn(example)], []);
    });
  }

  it('are found, each under a name of its own', () => {
    assert.ok(examples.length > 30);
    assert.equal(new Set(examples.map(({ file }) => file)).size, examples.length);
  });

  it('would fail with a wrong type', () => {
    assert.deepEqual(errorsOf('preamble.d.ts'), []);
    assert.match(errorsOf(wrong.file).join(), /'string' is not assignable/);
  });

  it('would fail with a cast', () => {
    const casts = ['a as B', 'a!', 'let a: any', '// @ts-ignore', '/** @type {B} */ (a)'];
    for (const code of casts) assert.equal(escapesIn({ file: 'a.ts', code }).length, 1, code);
  });
});
