import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { nextFrame } from '../../support/page.js';
import { mount } from '../../support/world.js';
import { FLOOR } from '../physics/scenery.js';
import { listen, player } from '../player/play.js';

/** `fingers` are all that are then down, each as `[x, y]`. Moves arrive with a frame. */
async function touch(type, ...fingers) {
  const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
  await executeServerCommand('touch', { type: `touch${type}`, touchPoints });
  await nextFrame();
}

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Taps a world to start it, and waits for its controls. */
async function start(html) {
  const world = await mount(FLOOR + html, { manual: null, style: 'width:400px;height:225px' });
  const controls = () => world.shadowRoot.getElementById('touch')?.shadowRoot;
  expect(controls() === undefined).to.equal(true);
  await touch('Start', [200, 60]);
  await touch('End');
  while (!controls()) await nextFrame();
  return { world, controls, hero: world.querySelector('#hero') };
}

describe('a touch screen', function () {
  this.timeout(20_000);

  it('gets the buttons that are of use, which go when the world is left', async () => {
    const { world, controls } = await start(`${player('mode="third-person" dash-distance="0"')}
      <game-action name="fire" touch="Throw"></game-action>`);
    const buttons = [...controls().querySelectorAll('.button')];
    expect(buttons.map(({ innerText }) => innerText)).to.deep.equal(['Jump', 'Roll', 'Throw']);
    world.step();
    const actions = listen(world, 'game-action');
    await touch('Start', centreOf(buttons[2]));
    await touch('End');
    world.step();
    expect(actions).to.deep.equal([true, false].map((down) => ({ name: 'fire', down })));
    world.shadowRoot.activeElement.blur();
    await nextFrame();
    expect(controls() === undefined).to.equal(true);
  });

  it('scrolls the page over a world, until that is active', async () => {
    const world = await mount(FLOOR + player(), { style: 'width:400px;height:2000px' });
    async function swipe() {
      await touch('Start', [200, 300]);
      for (const y of [250, 200, 150, 150]) await touch('Move', [200, y]);
      await touch('Cancel');
      const scrolled = scrollY;
      scrollTo(0, 0);
      return scrolled;
    }
    expect(await swipe()).to.be.above(50);
    world.focus();
    for (let i = 0; i < 3; i++) await nextFrame();
    expect(await swipe()).to.equal(0);
  });

  it('walks with one finger while another looks up and round, and fires nothing', async () => {
    const { world, hero, controls } = await start(
      player('position="0 1 0" look-speed="0.5"', '<game-camera></game-camera>'),
    );
    world.step();
    const actions = listen(world, 'game-action');
    const [x, y] = centreOf(controls().querySelector('.stick'));
    await touch('Start', [x, y]);
    await touch('Move', [x, y - 50]);
    world.step(30);
    expect(hero.position[2]).to.be.below(-1.9);
    await touch('Start', [x, y - 50], [200, 100]);
    await touch('Move', [x, y - 50], [260, 60]);
    await touch('End');
    world.step(2);
    expect(hero.rotation[1]).to.be.closeTo(-30, 0.1);
    expect(hero.firstChild.rotation[0]).to.be.closeTo(20, 0.1);
    expect(actions).to.deep.equal([true, false].map((down) => ({ name: 'move-forward', down })));
  });
});
