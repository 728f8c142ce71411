import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { Clock, MAX_TICKS_PER_FRAME } from '../../src/runtime/clock.ts';

test('any frame rate gives 60 ticks a second', () => {
  const frames = fc.array(fc.double({ min: 0, max: 0.08, noNaN: true }), { maxLength: 200 });
  const property = fc.property(frames, (lengths) => {
    const clock = new Clock();
    const ticks = lengths.reduce((sum, seconds) => sum + clock.advance(seconds), 0);
    const seconds = lengths.reduce((sum, length) => sum + length, 0);
    expect(ticks + clock.remainder).to.be.closeTo(seconds * 60, 1e-6);
  });
  fc.assert(property, { seed: 4 });
});

test('a long stall is not caught up on', () => {
  const clock = new Clock();
  expect([clock.advance(30), clock.advance(0)]).to.deep.equal([MAX_TICKS_PER_FRAME, 0]);
});
