import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { History } from '../../../components/inspector/model/history.ts';
import { relativeUrl } from '../../../components/inspector/model/urls.ts';

const check = (property) => fc.assert(property, { seed: 9, numRuns: 300 });

describe('the inspector’s history', () => {
  it('goes through the states that its steps left, in either direction', () => {
    const step = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat()), { minLength: 1 });
    const action = fc.oneof(
      fc.constantFrom('undo', 'redo'),
      fc.record({ step, kept: fc.boolean() }),
    );
    check(
      fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
        const history = new History(() => {});
        const state = { a: 0, b: 0, c: 0 };
        const states = [{ ...state }];
        let at = 0;
        for (const { step, kept, name } of actions.map((a) => (a.step ? a : { name: a }))) {
          for (const [key, value] of step ?? []) {
            const before = state[key];
            const [apply, revert] = [value, before].map((to) => () => (state[key] = to));
            history.add('Edit', { of: [state, key], apply, revert });
          }
          if (kept) states.splice(++at, Infinity, { ...state });
          if (name) at = Math.max(0, Math.min(states.length - 1, at + (name === 'undo' ? -1 : 1)));
          history[name ?? (kept ? 'commit' : 'cancel')]();
          assert.deepEqual(state, states[at]);
        }
      }),
    );
  });
});

describe('a relative URL', () => {
  it('leads from its base to the same file', () => {
    const parts = fc.array(fc.constantFrom('a', 'b', 'c:d', 'é f', ''), { maxLength: 4 });
    const url = fc
      .tuple(
        fc.constantFrom('https://a.test/', 'https://b.test/'),
        parts,
        fc.constantFrom('', '?q=/'),
      )
      .map(([origin, path, query]) => new URL(origin + path.join('/') + query).href);
    check(fc.property(url, url, (to, base) => new URL(relativeUrl(to, base), base).href === to));
    assert.equal(
      relativeUrl('https://a.test/x/m/a.glb', 'https://a.test/x/l/1.html'),
      '../m/a.glb',
    );
  });
});
