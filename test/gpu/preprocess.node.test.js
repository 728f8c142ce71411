import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ShaderError } from '../../src/gpu/pipeline.ts';
import { declaredVariants, preprocess, variantKey } from '../../src/gpu/preprocess.ts';

const seeded = { seed: 4, numRuns: 200 };
const names = ['A', 'AB', 'C_1'];
const flags = fc.shuffledSubarray(names);
const { block } = fc.letrec((tie) => ({
  block: fc.array(fc.oneof({ maxDepth: 3 }, fc.stringMatching(/^[a-z ;]{1,8}$/), tie('choice')), {
    maxLength: 4,
  }),
  choice: fc.record({ flag: fc.constantFrom(...names), yes: tie('block'), no: tie('block') }),
}));

const print = (nodes) =>
  nodes.flatMap((node) =>
    typeof node === 'string'
      ? node
      : [` #if ${node.flag} // why`, ...print(node.yes), '#else', ...print(node.no), '#endif\r'],
  );
const evaluate = (nodes, set) =>
  nodes.flatMap((node) =>
    typeof node === 'string' ? node : evaluate(set.includes(node.flag) ? node.yes : node.no, set),
  );

test('the preprocessor keeps exactly the chosen lines, each on its own line number', () => {
  const property = fc.property(block, flags, (nodes, set) => {
    const source = print(nodes);
    const lines = preprocess(source.join('\n'), set).split('\n');
    assert.deepEqual(lines.filter(Boolean), evaluate(nodes, set));
    lines.forEach((line, index) => assert.ok(!line || line === source[index]));
  });
  fc.assert(property, seeded);
});

test("a variant's key chooses the same code as its flags, whatever their order", () => {
  const property = fc.property(block, flags, (nodes, set) => {
    const wgsl = print(nodes).join('\n');
    const key = variantKey(wgsl, set);
    assert.equal(variantKey(wgsl, ['UNTESTED', ...set.toReversed()]), key);
    assert.equal(preprocess(wgsl, key.split(' ')), preprocess(wgsl, set));
  });
  fc.assert(property, seeded);
});

test('a missing #if or #endif is always noticed', () => {
  const property = fc.property(block, fc.nat(), (nodes, choice) => {
    const lines = print(nodes);
    const directives = [...lines.keys()].filter((index) => /#if|#endif/.test(lines[index]));
    fc.pre(directives.length > 0);
    const wgsl = lines.toSpliced(directives[choice % directives.length], 1).join('\n');
    assert.throws(() => preprocess(wgsl, []), ShaderError);
  });
  fc.assert(property, seeded);
});

test('a bad directive is refused with its line', () => {
  assert.throws(() => preprocess('\n#if A\n#else\n#else\n#endif', []), { line: 4 });
  assert.throws(() => preprocess('\n#if A', []), { line: 2 });
  assert.throws(() => preprocess('#define A', []), { line: 1, message: /#define A/ });
});

test('the variants are the empty set and those declared', () => {
  assert.deepEqual(declaredVariants('#variant A B // both\n #variant C'), [[], ['A', 'B'], ['C']]);
});
