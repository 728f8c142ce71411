import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Story } from 'inkjs';
import { compileInk } from '../../../src/features/dialog/story/compile.ts';

function compile(source, files = {}, asked = []) {
  return compileInk(source, 'main.ink', async (name) => {
    asked.push(name);
    if (name in files) return files[name];
    throw new Error('There is no such file.');
  });
}

const play = ({ json }) => new Story(json).ContinueMaximally();
const places = ({ problems }) => problems.map(({ severity, file, line }) => [severity, file, line]);

describe('compiling Ink', () => {
  it('reads includes of includes, once each, and none from a comment', async () => {
    const asked = [];
    const files = { 'a.ink': '\uFEFFINCLUDE sub/b.ink\r\nA', 'sub/b.ink': 'B1\rB2' };
    const result = await compile(
      '\uFEFFINCLUDE a.ink\n/*\nINCLUDE old.ink\n*/\nMain',
      files,
      asked,
    );
    assert.equal(play(result), 'B1\nB2\nA\nMain\n');
    assert.deepEqual(asked, ['a.ink', 'sub/b.ink']);
  });

  it('gives the file and line of an error, and no story', async () => {
    const result = await compile('INCLUDE it’s.ink\nHi', { 'it’s.ink': 'One\n\n-> nowhere' });
    assert.deepEqual(places(result), [['error', 'it’s.ink', 3]]);
    assert.match(result.problems[0].message, /^Divert target not found/);
    assert.equal(result.json, undefined);
  });

  it('blames the line that includes a file which cannot be read', async () => {
    const result = await compile('Hi\nINCLUDE gone.ink\n');
    assert.deepEqual(places(result), [['error', 'main.ink', 2]]);
    assert.match(result.problems[0].message, /gone\.ink.*no such file/);
  });

  it('stops at files that include each other, or never end', async () => {
    const cycle = await compile('INCLUDE a', { a: 'INCLUDE b', b: 'INCLUDE a' });
    assert.match(cycle.problems[0].message, /Recursive INCLUDE/);
    const fork = (name) => `INCLUDE ${name}0\nINCLUDE ${name}1`;
    const endless = await compileInk('INCLUDE a', 'main.ink', fork);
    assert.match(endless.problems[0].message, /at most 256 files/);
  });

  it('takes no-break spaces as indentation and in text, and names them in code', async () => {
    assert.equal(play(await compile('Oui\xa0?\n\xa0\xa0->\x20END')), 'Oui\xa0?\n');
    const { problems } = await compile('Hi\n{1\xa0+ 2}');
    assert.match(problems[0].message, /no-break space/);
  });

  it('gives warnings along with the story', async () => {
    const result = await compile('-> end\n=== end\nNo way out');
    assert.deepEqual(places(result), [['warning', 'main.ink', 3]]);
    assert.equal(typeof result.json, 'string');
  });

  it('keeps whole floats apart from integers', async () => {
    const source = 'VAR x = 4.0\n-> k\n=== k\n{1 / 2.0} {1 / x} {1 / 2}\n-> END';
    assert.equal(play(await compile(source)), '0.5 0.25 0\n');
  });

  it('gives a story or an error for any text', async () => {
    const word = fc.constantFrom(
      ...'a,\n,\n,*,-,->,{,},:,|,===,~,VAR ,=,1,(,),[,],#,<>, '.split(','),
    );
    const holds = fc.asyncProperty(fc.array(word, { maxLength: 12 }), async (words) => {
      const { json, problems } = await compile(words.join(''));
      return (json === undefined) === problems.some(({ severity }) => severity === 'error');
    });
    await fc.assert(holds, { seed: 8, numRuns: 25 });
  });
});
