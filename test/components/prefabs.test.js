import { expect } from 'chai';
import { Markup } from '../../src/runtime/markup.ts';
import { imageOf, serve } from '../support/files.js';
import { probe } from '../support/probe.js';
import { expectProblem, mount, takeProblems } from '../support/world.js';

const LAMP = `<game-prefab name="lamp">
  <game-mesh id="post" class="lamp" color="red" size="1 3 1"><game-light id="bulb" range="5"></game-light></game-mesh>
</game-prefab>`;

describe('an instance of a prefab', () => {
  it('inherits attributes and children, and the prefab itself does not run', async () => {
    const world = await mount(`<game-mesh prefab="lamp" color="blue"></game-mesh>${LAMP}`);
    const { color, size, id, className, firstChild } = world.firstChild;
    expect([color, size, id, className]).to.deep.equal(['#0000ff', [1, 3, 1], '', 'lamp']);
    expect([firstChild.range, world.stats.entities]).to.deep.equal([5, 2]);
  });

  it('follows the prefab in all that it does not override', async () => {
    const world = await mount(
      `${LAMP}<game-mesh prefab="lamp"></game-mesh><game-mesh prefab="lamp">`,
    );
    const [prefab, plain, special] = world.children;
    const post = prefab.firstElementChild;
    const bulb = plain.firstChild.entity;
    special.setAttribute('color', 'red');
    special.firstChild.setAttribute('range', '9');
    post.setAttribute('color', 'lime');
    post.removeAttribute('size');
    post.firstChild.setAttribute('range', '7');
    post.append(document.createElement('game-entity'));
    await world.settled();
    const state = (lamp) => [lamp.color, lamp.size[1], lamp.firstChild.range, lamp.children.length];
    expect(state(plain)).to.deep.equal(['#00ff00', 1, 7, 2]);
    expect(state(special)).to.deep.equal(['#ff0000', 1, 9, 2]);
    expect(plain.firstChild.entity).to.equal(bulb);
    special.removeAttribute('color');
    plain.prefab = null;
    await world.settled();
    expect([special.color, plain.color, plain.children.length]).to.deep.equal([
      '#00ff00',
      '#ffffff',
      0,
    ]);
  });

  it('may be another tag than the root of its prefab', async () => {
    const world = await mount(`${LAMP}<game-entity prefab="lamp" mesh-color="blue"></game-entity>`);
    const { mesh, meshSize, meshColor } = world.lastChild;
    expect([mesh, meshSize, meshColor]).to.deep.equal(['box', [1, 3, 1], '#0000ff']);
  });

  it('nests, and a prefab may extend another', async () => {
    const world = await mount(`${LAMP}
      <game-prefab name="green"><game-mesh prefab="lamp" color="lime"></game-mesh></game-prefab>
      <game-prefab name="street"><game-mesh prefab="green"></game-mesh><game-mesh prefab="lamp" size="2"></game-mesh></game-prefab>
      <game-entity prefab="street"></game-entity>`);
    const lamps = [...world.lastChild.children].map((lamp) => [
      lamp.color,
      lamp.size[1],
      lamp.firstChild.range,
    ]);
    expect(lamps).to.deep.equal([
      ['#00ff00', 3, 5],
      ['#ff0000', 2, 5],
    ]);
    expect(world.stats.entities).to.equal(5);
  });

  it('resolves references within itself first', async () => {
    const world = await mount(`${LAMP}<game-entity id="bulb"></game-entity>
      <game-mesh prefab="lamp"></game-mesh><game-mesh prefab="lamp"></game-mesh>`);
    const [, outside, , second] = world.children;
    const resolve = (id, holder) =>
      probe(world, (ecs) => ecs.resources.get(Markup).resolve(id, holder.entity));
    expect(resolve('#bulb', second)).to.equal(second.firstChild.entity);
    expect(resolve('#post', second.firstChild)).to.equal(second.entity);
    expect(resolve('#bulb', outside)).to.equal(outside.entity);
  });
});

describe('a prefab', () => {
  it('comes from a file, and has its assets loaded with the scene', async () => {
    const { folder, requests } = serve({
      'parts/shot.html': '<game-mesh texture="shot.png" />',
      'parts/shot.png': await imageOf(['red']),
    });
    const world = await mount(`<game-scene></game-scene>
      <game-scene name="b"><game-prefab name="shot" src="${folder}parts/shot.html"></game-prefab></game-scene>`);
    await world.lastChild.load();
    expect(requests).to.deep.equal(['parts/shot.html', 'parts/shot.png']);
    await world.goto('b');
    for (let shots = 0; shots < 2; shots++) {
      const shot = world.spawn('shot', { position: [1, 2, 3] });
      await world.settled();
      expect([shot.texture, shot.position]).to.deep.equal([`${folder}parts/shot.png`, [1, 2, 3]]);
      shot.despawn();
      await world.settled();
    }
    expect(requests).to.have.length(2);
  });

  it('may come after its instances in a scene file', async () => {
    const { folder } = serve({ a: `${'<game-mesh prefab="lamp"/>'.repeat(300)}${LAMP}` });
    const world = await mount(`<game-scene src="${folder}a"></game-scene>`);
    expect(world.stats.entities).to.equal(600);
  });

  it('is named in a warning or an error when it cannot be copied', async () => {
    const world = await mount(`${LAMP}<game-mesh prefab="lmap"></game-mesh>`);
    expectProblem('unknown-prefab', '"lamp"?');
    expect(() => world.spawn('lmap')).to.throw('"lamp"?');
    const holding = (name, inner, count = 1) =>
      `<game-prefab name="${name}"><game-entity>${`<game-entity prefab="${inner}"></game-entity>`.repeat(count)}</game-entity></game-prefab>`;
    await mount(`${holding('a', 'b')}${holding('b', 'a')}<game-entity prefab="a"></game-entity>`);
    expectProblem('prefab-cycle', 'a → b → a');
    const bomb = [...'abcdef'].map((name, i) => holding(name, 'bcdefg'[i], 20)).join('');
    await mount(
      `${bomb}<game-prefab name="g"></game-prefab><game-entity prefab="a"></game-entity>`,
    );
    expect(takeProblems().map(({ code }) => code)).to.deep.equal(['too-large']);
  });
});

it('undoes spawn and despawn when the scene starts again, but not what the page did', async () => {
  const world = await mount(
    `${LAMP}<game-scene name="a"><game-entity id="coin"></game-entity><game-entity id="gone"></game-entity><game-entity id="last"></game-entity></game-scene>`,
  );
  const scene = world.lastChild;
  world.spawn('lamp');
  world.querySelector('#coin').despawn();
  world.querySelector('#gone').remove();
  expect(world.stats.entities).to.equal(3);
  await world.goto('a');
  expect([...scene.children].map(({ id }) => id).sort()).to.deep.equal(['coin', 'last']);
  expect(world.stats.entities).to.equal(2);
});
