import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { holding, STANDING } from '../features/player/play.js';
import { screenshot } from '../support/pixels.js';
import { mount, onEachRenderer } from '../support/world.js';

const piece = (name, attributes) =>
  `<game-model src="/corpus/kenney-platformer/models/${name}.glb" ${attributes}></game-model>`;

// Two platforms that touch, then a gap, and a higher one.
const LEVEL = `
  ${piece('platform-grass-large-round', 'body="fixed"')}
  ${piece('platform-medium', 'body="fixed" position="0 0 -3.8"')}
  ${piece('platform-large', 'body="fixed" position="0 0.6 -9"')}
  ${piece('brick', 'id="brick" body="dynamic" position="1.5 3 -9"')}
  ${piece('flag', 'position="-1.5 1.1 -10"')}
  ${piece('coin', 'position="0.8 1 -3.8"')}
  <game-player position="0 2 1.5">
    <game-camera position="0 0.7 0" rotation="-20 0 0"></game-camera>
  </game-player>`;

describe('a level of Kenney’s platformer models', () => {
  onEachRenderer((draw) => {
    it('draws with its textures', async () => {
      const world = await draw(LEVEL, { style: 'width:320px;height:180px' });
      world.step(60);
      await world.settled();
      const picture = await screenshot(world);
      // The models have no colour but that of their shared texture.
      expect(
        picture.share((r, g, b) => g > r + 30 && g > b + 20),
        'grass',
      ).to.be.above(0.1);
      expect(
        picture.share((r, g, b) => r > b + 60 && g > b + 20),
        'gold',
      ).to.be.above(0.002);
    });
  });

  it('can be walked on, and jumped across', async () => {
    const world = await mount(LEVEL);
    const hero = world.querySelector('game-player');
    const feet = () => hero.position[1] - STANDING;
    world.focus();
    world.step(60);
    expect(feet()).to.be.closeTo(0.5, 0.1);
    await holding(['KeyW'], async () => {
      for (let tick = 0; tick < 95; tick++) {
        world.step();
        expect(feet()).to.be.closeTo(0.5, 0.1);
      }
      expect(hero.position[2]).to.be.below(-4.7);
      await sendKeys({ press: 'Space' });
      world.step(60);
    });
    expect(hero.position[2]).to.be.below(-8.5);
    expect(feet()).to.be.closeTo(1.1, 0.1);
    expect(world.querySelector('#brick').position[1]).to.be.closeTo(1.1, 0.1);
  });
});
