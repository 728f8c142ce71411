import { testGame } from 'game-elements/testing';
import '../game.js';

const level = { src: new URL('../level.html', import.meta.url) };

it('walking forward collects a coin', () =>
  testGame({ scenes: { level } }, async (game) => {
    game.keyDown('KeyW');
    await game.until(() => game.world.vars.coins === 1, { ticks: 180 });
  }));
