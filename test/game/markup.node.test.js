import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { byRank, DocumentOrder } from '../../src/game/markup/document-order.ts';
import { inheritanceOf, inheritances } from '../../src/game/markup/inheritance.ts';
import { Journal } from '../../src/game/markup/journal.ts';
import { References } from '../../src/game/markup/references.ts';
import { MemoryPage } from './memory-page.js';

const TAGS = 14;
const IDS = ['a', 'b', 'c'];
const index = fc.nat(TAGS - 1);
const check = (...args) => fc.assert(fc.property(...args), { seed: 15, numRuns: 300 });

/** Each tag is inside the world or inside an earlier one. */
const shape = fc.array(fc.nat(), { minLength: TAGS, maxLength: TAGS });

function build(parents) {
  const page = new MemoryPage();
  const tags = [];
  for (const parent of parents) {
    const tag = page.create('game-entity');
    page.append([page.world, ...tags][parent % (tags.length + 1)], tag);
    tags.push(tag);
  }
  return { page, tags };
}

/** The tags that a reference could mean, found by looking at every tag. */
function search(page, id, holder) {
  const named = (tags) => tags.filter((tag) => page.getAttribute(tag, 'id') === id);
  for (let at = holder; at; at = at.parent) {
    const { rootIds } = inheritances.get(at) ?? {};
    if (rootIds?.includes(id)) return [at];
    const isRemovedRoot = !at.parent && at !== page.world;
    const inside = named([...(rootIds && !isRemovedRoot ? [at] : []), ...page.inside(at)]);
    if ((rootIds || isRemovedRoot) && inside.length > 0) return [inside[0]];
  }
  const all = named(page.inside(page.world));
  const authored = all.find((tag) => !inheritances.get(tag)?.isCopy);
  return authored ? [authored] : all;
}

test('the index of ids finds what a search of the whole tree does, whatever is edited', () => {
  const edit = fc.record({
    kind: fc.constantFrom('move', 'remove', 'name', 'instance'),
    tag: index,
    other: index,
    id: fc.option(fc.constantFrom(...IDS)),
    asks: fc.boolean(),
  });
  check(
    shape,
    fc.uniqueArray(index),
    fc.array(edit, { maxLength: 40 }),
    (parents, copies, edits) => {
      const { page, tags } = build(parents);
      for (const copy of copies) inheritanceOf(tags[copy]).isCopy = true;
      const references = new References(page);
      for (const { kind, tag, other, id, asks } of edits) {
        if (kind === 'move') page.tryMove(tags[tag], tag === other ? page.world : tags[other], 0);
        if (kind === 'remove') page.remove(tags[tag]);
        if (kind === 'name') page.setAttribute(tags[tag], 'id', id);
        if (kind === 'instance') inheritanceOf(tags[tag]).rootIds = id === 'a' ? [id] : [];
        references.notice(tags[tag]);
        for (const wanted of asks ? IDS : []) {
          for (const holder of [undefined, ...tags]) {
            const expected = search(page, wanted, holder);
            const found = references.find(wanted, holder, () => true);
            expect(expected.length > 0 ? expected.includes(found) : found === undefined).to.equal(
              true,
            );
          }
        }
      }
    },
  );
});

test('ranks follow the document through moves and removals', () => {
  const edit = fc.record({ tag: fc.nat(59), to: fc.option(fc.nat(59)), updates: fc.boolean() });
  check(fc.array(edit, { maxLength: 40 }), (edits) => {
    const page = new MemoryPage();
    const order = new DocumentOrder(page);
    const items = Array.from({ length: 60 }, () => ({
      tag: page.create('game-on'),
      rank: Infinity,
    }));
    for (const item of items) {
      page.append(page.world, item.tag);
      order.add(item);
    }
    for (const { tag, to, updates } of edits) {
      if (to === null) page.remove(items[tag].tag);
      else page.tryMove(items[tag].tag, page.world, to);
      order[to === null ? 'remove' : 'add'](items[tag]);
      if (!updates) continue;
      order.update();
      const ranked = items.filter(({ rank }) => rank < Infinity).sort(byRank);
      const places = ranked.map((item) => page.world.children.indexOf(item.tag));
      expect(places).to.deep.equal([...page.world.children.keys()]);
    }
  });
});

test('ranks stay apart when tag after tag goes into the same gap', () => {
  const page = new MemoryPage();
  const order = new DocumentOrder(page);
  const items = [];
  for (let count = 0; count < 200; count++) {
    const item = { tag: page.create('game-on'), rank: Infinity };
    page.tryMove(item.tag, page.world, 1);
    items.splice(1, 0, item);
    order.add(item);
    order.update();
  }
  expect(items.every((item, i) => i === 0 || item.rank > items[i - 1].rank)).to.equal(true);
});

test('a journal undoes all that a game has done to its tags', () => {
  const deed = fc.record({
    kind: fc.constantFrom('spawn', 'remove', 'set'),
    tag: fc.nat(),
    value: fc.option(fc.constantFrom('1', '2')),
  });
  check(shape, fc.array(deed, { maxLength: 30 }), (parents, deeds) => {
    const { page, tags } = build(parents);
    const snapshot = (tag) => [tags.indexOf(tag), [...tag.attributes], tag.children.map(snapshot)];
    const before = snapshot(page.world);
    const journal = new Journal(page);
    for (const { kind, tag, value } of deeds) {
      const target = tags[tag % tags.length];
      if (kind === 'spawn') journal.append(target, tags[tags.push(page.create('game-mesh')) - 1]);
      if (kind === 'remove') journal.remove(target);
      if (kind === 'set') journal.setAttribute(target, 'color', value);
    }
    journal.undo();
    expect(snapshot(page.world)).to.deep.equal(before);
  });
});
