import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ResolutionGovernor } from '../../src/runtime/resolution.ts';

const REFRESH = 1 / 60;

/** Plays on a 60 Hz screen, and returns the scale of each frame. */
function play(governor, seconds, costAt, drew = true) {
  const scales = [];
  for (let time = 0; time < seconds;) {
    const frame = Math.max(1, Math.ceil(costAt(governor.scale) / REFRESH - 1e-9)) * REFRESH;
    governor.observe(frame, drew);
    scales.push(governor.scale);
    time += frame;
  }
  return scales;
}

const filling = (full) => (scale) => full * scale ** 2;
const changes = (scales) => scales.filter((scale, i) => i > 0 && scale !== scales[i - 1]).length;

test('fast frames, and a single long one, keep the full resolution', () => {
  const governor = new ResolutionGovernor();
  const before = play(governor, 5, filling(0.01));
  governor.observe(2, true);
  assert.deepEqual(new Set([...before, ...play(governor, 5, filling(0.01))]), new Set([1]));
});

test('slow frames lower it until they are fast, and it returns when they allow', () => {
  const governor = new ResolutionGovernor();
  play(governor, 2.5, filling(0.03));
  assert.equal(governor.scale, 0.7);
  play(governor, 10, filling(0.01));
  assert.equal(governor.scale, 1);
});

test('it tries the next higher resolution ever more rarely', () => {
  const governor = new ResolutionGovernor();
  play(governor, 120, filling(0.03));
  assert.ok(changes(play(governor, 120, filling(0.03))) <= 2);
});

test('it gives the resolution back where fewer pixels do not help', () => {
  const governor = new ResolutionGovernor();
  assert.ok(play(governor, 5, () => 1 / 30).includes(0.5));
  assert.deepEqual(new Set(play(governor, 60, () => 1 / 30)), new Set([1]));
});

test('a picture that comes to rest is sharp, and drawing it so is no motion', () => {
  const governor = new ResolutionGovernor();
  play(governor, 3, filling(0.2));
  assert.equal(governor.scale, 0.5);
  play(governor, 0.5, () => 0, false);
  governor.observe(REFRESH, true);
  assert.equal(governor.scale, 1);
  governor.observe(0.2, true);
  assert.equal(governor.scale, 0.5);
});

test('any frames give a scale from a half to one', () => {
  const frames = fc.array(fc.tuple(fc.double({ min: 0, max: 5, noNaN: true }), fc.boolean()), {
    size: 'large',
  });
  const staysInRange = (all) => {
    const governor = new ResolutionGovernor();
    return all.every(
      (frame) => (governor.observe(...frame), governor.scale >= 0.5 && governor.scale <= 1),
    );
  };
  fc.assert(fc.property(frames, staysInRange), { seed: 7 });
});
