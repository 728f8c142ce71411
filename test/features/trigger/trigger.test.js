import { expect } from 'chai';
import { defineSystem, Trigger, TriggerEvents } from '../../../src/engine.ts';
import { expectProblem } from '../../support/world.js';
import { FLOOR, listen, mesh, stage } from '../physics/scenery.js';

const HERO = '<game-player id="hero" position="5 0.92 0"></game-player>';
const zone = (attributes, inside = '') =>
  `<game-trigger id="zone" ${attributes}>${inside}</game-trigger>`;

/** Stages markup. `after(change)` gives what triggers raise in the ticks after a change. */
async function watch(html, sceneAttributes) {
  const staged = await stage(html, sceneAttributes);
  const events = listen(staged.world, 'game-enter', 'game-exit');
  const after = (change, ticks = 5) => {
    change?.();
    staged.world.step(ticks);
    return events.splice(0).map((e) => `${e.type.slice(5)} ${e.target.id} ${e.detail.other.id}`);
  };
  return { ...staged, after };
}

let intents = [];
defineSystem({
  name: 'test-trigger-reader',
  when: [Trigger],
  read: { crossings: TriggerEvents },
  run: ({ crossings }) => void intents.push(...crossings.read()),
});

describe('a trigger', () => {
  it('tells of the player once each way, and of nothing else', async () => {
    const ball = mesh('shape="sphere" size="0.3" position="0 3 0" body="dynamic"');
    const { hero, zone: el, after } = await watch(FLOOR + HERO + ball + zone('size="2"'));
    intents = [];
    expect(after(null, 60)).to.deep.equal([]);
    expect(after(() => (hero.position = [1, 0.92, 0]), 60)).to.deep.equal(['enter zone hero']);
    expect(after(() => (hero.position = [5, 0.92, 0]))).to.deep.equal(['exit zone hero']);
    expect(intents).to.deep.equal(
      ['enter', 'exit'].map((type) => ({ type, trigger: el.entity, other: hero.entity })),
    );
  });

  it('lets what its filter names fall through', async () => {
    const balls = ['id="a" class="ball" position="-1 3 0"', 'id="b" position="1 3 0"'];
    const { a, b, after } = await watch(
      balls.map((ball) => mesh(`${ball} body="dynamic"`)).join('') +
        zone('size="4 1 4" filter=".ball"'),
    );
    expect(after(null, 90)).to.deep.equal(['enter zone a', 'exit zone a']);
    expect(a.position[1]).to.be.below(-7).and.equal(b.position[1]);
  });

  for (const type of ['dynamic', 'kinematic', 'fixed']) {
    it(`notices a ${type} body that starts inside, stays, moves and is removed`, async () => {
      const html = mesh(`id="box" body="${type}"`) + zone('shape="sphere" size="3" filter="*"');
      const { box, after } = await watch(html, 'gravity="0 0 0"');
      expect(after(null, 300)).to.deep.equal(['enter zone box']);
      expect(after(() => (box.size = 0.5))).to.deep.equal([]);
      expect(after(() => (box.position = [1.4, 1.4, 0]))).to.deep.equal(['exit zone box']);
      expect(after(() => (box.position = [1.4, 0, 0]))).to.deep.equal(['enter zone box']);
      expect(after(() => box.remove())).to.deep.equal(['exit zone box']);
    });
  }

  it('follows the moves and the scale of its parent', async () => {
    const html = `${FLOOR}${HERO}<game-entity id="cart">${zone('position="0 0.5 0"')}</game-entity>`;
    const { cart, after } = await watch(html);
    expect(after()).to.deep.equal([]);
    expect(after(() => (cart.position = [5, 0, 0]))).to.deep.equal(['enter zone hero']);
    expect(after(() => (cart.position = [3, 0, 0]))).to.deep.equal(['exit zone hero']);
    expect(after(() => (cart.scale = 4))).to.deep.equal(['enter zone hero']);
  });

  it('fits the geometry of any tag, and lets go of its visitors when it ends', async () => {
    const { coin, after } = await watch(FLOOR + HERO + mesh('id="coin" size="10 1 1" trigger'));
    expect(after()).to.deep.equal(['enter coin hero']);
    expect(after(() => coin.removeAttribute('trigger'))).to.deep.equal(['exit coin hero']);
    expect(after(() => coin.setAttribute('trigger', ''))).to.deep.equal(['enter coin hero']);
    expect(after(() => coin.remove())).to.deep.equal([]);
  });

  it('takes a new filter, and warns of a bad one', async () => {
    const { zone: el, after } = await watch(mesh('id="box" collider') + zone(''));
    expect(after(() => (el.filter = '..'))).to.deep.equal([]);
    expectProblem('invalid-value', 'filter=".."', 'CSS selector');
    expect(after(() => (el.filter = '#box'))).to.deep.equal(['enter zone box']);
  });
});
