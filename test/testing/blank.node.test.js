import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { resource, system } from '../../src/ecs/index.ts';
import { Time } from '../../src/engine.ts';
import { testGame } from '../../src/testing/index.ts';

const Score = resource('score');
const scoring = system({
  name: 'scoring',
  read: { time: Time },
  write: { score: Score },
  run: ({ score, time }) => void (score.seconds += time.delta),
});
const blank = () => ({ preset: 'blank', systems: [scoring], resources: [[Score, { seconds: 0 }]] });
const seconds = (game) => game.ecs.resources.get(Score).seconds;

describe('the test kit with no browser', () => {
  it('runs steps in order, and hands each what the last returned', async () => {
    const last = await testGame(
      blank(),
      (game) => game.step(30),
      seconds,
      async (game, before) => (await game.step(60), seconds(game) - before),
      (_, passed) => passed.toFixed(6),
    );
    assert.equal(last, '1.000000');
  });

  it('waits for a condition, for no more than its ticks', () =>
    testGame(blank(), async (game) => {
      assert.equal(await game.until(() => seconds(game) > 0.16, { ticks: 10 }), 10);
      await assert.rejects(
        game.until(() => seconds(game) < 0, { ticks: 5 }),
        /After 5 ticks.*seconds\(game\) ?< ?0/,
      );
      assert.equal(game.ecs.resources.get(Time).tick, 15);
    }));

  it('fails when a system throws, and disposes of the systems', async () => {
    let isDisposed = false;
    const broken = {
      name: 'broken',
      run: () => assert.fail('no fuel'),
      dispose: () => (isDisposed = true),
    };
    await assert.rejects(
      testGame({ preset: 'blank', systems: [broken] }, (game) => game.step()),
      /"broken" failed: no fuel/,
    );
    assert.ok(isDisposed);
  });

  it('calls a feature once for all tests', async () => {
    let calls = 0;
    const features = [async () => calls++];
    for (let i = 0; i < 2; i++) await testGame({ preset: 'blank', features });
    assert.equal(calls, 1);
  });

  it('says what is wrong with a set-up', async () => {
    await assert.rejects(testGame({ marckup: '' }), /Did you mean "markup"/);
    await assert.rejects(testGame({ preset: 'full' }), /blank, base or rendering/);
    await assert.rejects(testGame({ preset: 'blank', markup: '' }), /has no tags/);
    await assert.rejects(testGame({}), /need a browser/);
    await assert.rejects(
      testGame(blank(), (game) => game.step(0.5)),
      /whole number/,
    );
  });
});
