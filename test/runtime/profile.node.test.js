import { test } from 'node:test';
import { expect } from 'chai';
import { defineSystem } from '../../src/runtime/define-system.ts';
import { Game } from '../../src/runtime/game.ts';
import { Profile } from '../../src/runtime/profile.ts';

let now = 0;
defineSystem({ name: 'slow', run: () => void (now += 3) });
defineSystem({ name: 'slow', phase: 'frame', run: () => void (now += 5) });
defineSystem({ name: 'quick', run: () => void (now += 1) });

function startScene() {
  const game = new Game({ onProgress() {}, vars: {}, renderer: 'none' });
  return { game, scene: game.startScene({ name: '', error: expect.fail }, false) };
}

test('a profile adds up each system’s time by name and phase, only while it is set', (t) => {
  const clock = t.mock.method(performance, 'now', () => now);
  const { game, scene } = startScene();
  scene.tick();
  expect(clock.mock.callCount()).to.equal(0);

  const profile = (game.profile = new Profile());
  scene.tick();
  scene.tick();
  scene.frame({ seconds: 0, blend: 1 });
  game.profile = undefined;
  scene.tick();
  expect(profile.systems).to.deep.equal([
    { name: 'slow', phase: 'tick', milliseconds: 6, runs: 2 },
    { name: 'quick', phase: 'tick', milliseconds: 2, runs: 2 },
    { name: 'slow', phase: 'frame', milliseconds: 5, runs: 1 },
  ]);
  profile.reset();
  expect(profile.systems[0]).to.include({ milliseconds: 0, runs: 0 });
});
