import { expect } from 'chai';
import { holding, STANDING, tap } from '../features/player/play.js';
import { screenshot } from '../support/pixels.js';
import { mount } from '../support/world.js';

const GAME = `
  <game-mesh size="30 1 30" position="0 -0.5 0" color="#693" body="fixed"></game-mesh>
  <game-player mode="third-person" position="0 1 0" clip-idle="Idle" clip-walking="Running_A"
      clip-jumping="Jump_Start" clip-falling="Jump_Idle" clip-leaping="1H_Melee_Attack_Stab"
      clip-rolling="Dodge_Forward">
    <game-model src="/corpus/kaykit/Knight.glb" scale="0.75"></game-model>
  </game-player>`;

async function start(attributes) {
  const world = await mount(GAME, attributes);
  world.focus();
  world.step(30);
  return { world, hero: world.lastElementChild, model: world.querySelector('game-model') };
}

describe('the KayKit knight as the hero, by attributes alone', () => {
  it('plays a clip for each state', async () => {
    const { world, model } = await start();
    const clips = [model.animation];
    const note = (ticks) => (world.step(ticks), clips.push(model.animation));
    await holding(['KeyW'], () => note(10));
    await tap('KeyC');
    note(10);
    world.step(30);
    await tap('Space');
    note(10);
    note(25);
    await tap('KeyQ');
    note(5);
    note(90);
    expect(clips.join(' ')).to.equal(
      'Idle Running_A Dodge_Forward Jump_Start Jump_Idle 1H_Melee_Attack_Stab Idle',
    );
  });

  it('stands on the ground, and faces the way that it walked', async () => {
    const { world, hero, model } = await start();
    await holding(['KeyD'], () => world.step(30));
    world.step(60);
    const [foot, toes] = ['foot.l', 'toes.l'].map((node) => model.nodePosition(node));
    expect(hero.position[1]).to.be.closeTo(STANDING, 0.001);
    expect(toes[1]).to.be.within(0, 0.05);
    expect(toes[0]).to.be.above(foot[0] + 0.03);
  });

  it('is in the middle of the picture as it runs', async () => {
    const { world, model } = await start({ renderer: 'auto', style: 'width:320px;height:180px' });
    await holding(['KeyS', 'KeyD'], () => world.step(25));
    await world.settled();
    const shown = await screenshot(world);
    model.hidden = true;
    world.step(0);
    await world.settled();
    const gone = await screenshot(world);
    // The camera lags a little behind it.
    const middle = [0.5, 0.53, 0.56].flatMap((x) => [0.55, 0.6, 0.65].map((y) => [x, y]));
    const colorsOf = (picture) => middle.map((point) => picture.at(...point));
    expect(colorsOf(shown)).not.to.deep.equal(colorsOf(gone));
    expect(shown.differenceFrom(gone, 10)).to.be.within(0.01, 0.08);
  });
});
