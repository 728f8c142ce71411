import { expect } from 'chai';
import { record } from '../support/audio.js';
import { mount } from '../support/world.js';

describe('the sounds of Kenney’s platformer', () => {
  for (const name of ['break', 'coin', 'fall', 'jump', 'land', 'walking']) {
    it(`${name}.ogg plays from its start to its end`, async () => {
      const src = `/corpus/kenney-platformer/sounds/${name}.ogg`;
      const render = await record(6);
      const world = await mount(`<game-sound src="${src}" autoplay></game-sound>`);
      const ended = new Promise((resolve) => world.addEventListener('game-soundend', resolve));
      const [left] = (await render()).channels;
      await ended;
      const file = world.assets.get(src);
      const energy = (samples, rate) => samples.reduce((sum, x) => sum + x * x, 0) / rate;
      const expected = energy(file.getChannelData(0), file.sampleRate);
      expect(expected).to.be.above(1e-6);
      expect(energy(left, left.length / 6) / expected).to.be.within(0.7, 1.1);
    });
  }
});
