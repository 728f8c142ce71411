import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { parseMarkup } from '../../../src/assets/scene-file/parse-markup.ts';

const options = { seed: 6, numRuns: 200 };
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const name = fc.stringMatching(/^[a-z]{1,6}$/);
const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(fc.oneof({ maxDepth: 3 }, fc.record({ comment: name }), tie('tag')), {
    maxLength: 4,
  }),
  tag: fc.record({
    name: name.map((word) => `game-${word}`),
    attributes: fc.array(fc.tuple(name, fc.string()), { maxLength: 4 }),
    children: tie('nodes'),
  }),
}));

function write(node) {
  if ('comment' in node) return `<!--${node.comment}-->`;
  const attributes = node.attributes.map(([key, value]) => ` ${key}="${escape(value)}"`).join('');
  return node.children.length === 0
    ? `<${node.name}${attributes}/>`
    : `<${node.name}${attributes}>${node.children.map(write).join('')}</${node.name}>`;
}

function read(node) {
  if (node.kind === 'comment') return { comment: node.text };
  const attributes = node.attributes.map(({ name: key, value }) => [key, value]);
  return { name: node.name, attributes, children: node.children.map(read) };
}

const walk = (list) => list.flatMap((node) => [node, ...walk(node.children ?? [])]);

test('keeps tags, comments, the order of attributes and every position', () => {
  const property = fc.property(nodes, (tree) => {
    const source = tree.map(write).join('');
    const parsed = parseMarkup(source);
    expect(JSON.stringify(parsed.map(read))).to.equal(JSON.stringify(tree));
    for (const node of walk(parsed)) {
      expect(source.slice(node.start, node.end)).to.equal(write(read(node)));
      for (const { name: key, value, start, end } of node.attributes ?? []) {
        expect(source.slice(start, end)).to.equal(`${key}="${escape(value)}"`);
      }
    }
  });
  fc.assert(property, options);
});

test('gives spans inside the text, whatever the text is', () => {
  const pieces = fc.constantFrom(
    '<',
    '>',
    '/',
    '"',
    '=',
    ' ',
    '“',
    '”',
    'game-a',
    'p',
    '<!--',
    '&',
  );
  const property = fc.property(fc.array(pieces, { maxLength: 40 }), (parts) => {
    const source = parts.join('');
    for (const { start, end } of walk(parseMarkup(source))) {
      expect([start >= 0, start <= end, end <= source.length + 1]).to.deep.equal([
        true,
        true,
        true,
      ]);
    }
  });
  fc.assert(property, options);
});

test('tells which tags were left open', () => {
  const [outer] = parseMarkup('<game-a><game-b/><game-c></game-a>');
  expect([outer, ...outer.children].map(({ closed }) => closed)).to.deep.equal([true, true, false]);
});

test('leaves curled quotes alone in text and inside straight quotes', () => {
  const [tag] = parseMarkup('<game-a title="a=“b” c" src=“it’s a/b.glb”>x=“y” </game-a>');
  expect(tag.attributes.map(({ value }) => value)).to.deep.equal(['a=“b” c', 'it’s a/b.glb']);
  expect(tag.children[0].text).to.equal('x=“y” ');
});
