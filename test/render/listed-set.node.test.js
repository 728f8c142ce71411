import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ListedSet } from '../../src/render/listed-set.ts';

it('lists what a set holds after each change, and keeps its list otherwise', () => {
  const set = new ListedSet().add('a').add('b');
  const { list } = set;
  assert.deepEqual(list, ['a', 'b']);
  set.add('a').delete('c');
  assert.equal(set.list, list);
  set.delete('a');
  assert.deepEqual(set.list, ['b']);
  assert.deepEqual(set.add('c').list, ['b', 'c']);
  set.clear();
  assert.deepEqual(set.list, []);
});
