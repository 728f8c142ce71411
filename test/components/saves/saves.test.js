import { expect } from 'chai';
import { component, dense } from '../../../src/ecs/index.ts';
import {
  defineComponent,
  defineSystem,
  field,
  Mesh,
  Parent,
  Time,
  Transform,
} from '../../../src/engine.ts';
import { serve } from '../../support/files.js';
import { probe } from '../../support/probe.js';
import { expectNear, expectProblem, mount, nextTask, takeProblems } from '../../support/world.js';

defineComponent({ name: 'health', fields: { points: field.number({ default: 10 }) } });
const Grudge = component('grudge', dense(), { references: ['against'] });
defineSystem({ name: 'grudges', read: { grudges: Grudge }, run() {} });

const LEVEL = `<game-entity id="hero" health></game-entity><game-mesh id="coin"></game-mesh>
  <game-mesh position="9 0 0"></game-mesh><game-mesh position="8 0 0"></game-mesh>`;
const game = (level = LEVEL, attributes = '') => `
  <game-prefab name="ball"><game-mesh body="dynamic"><game-light></game-light><game-entity></game-entity></game-mesh></game-prefab>
  <game-scene name="menu" saved="false"></game-scene>
  <game-scene name="cave" ${attributes}>${level}</game-scene>`;
const KEY = 'test-game';

async function played(markup = game(), attributes = {}) {
  const world = await mount(markup, attributes);
  await world.goto('cave');
  Object.assign(world.querySelector('#hero'), { position: [1, 2, 3], health: 4, light: 'spot' });
  world.querySelector('#coin').remove();
  world.querySelector('[position="9 0 0"]').hidden = true;
  const ball = world.spawn('ball', { id: 'thrown', position: [0, 50, 0] });
  ball.firstChild.intensity = 8;
  ball.lastChild.despawn();
  await world.settled();
  ball.rigidBody.setLinvel({ x: 3, y: 0, z: 0 }, true);
  world.lastElementChild.fog = '#102030';
  world.vars.coins = 2;
  world.step(10);
  return world;
}

function stateOf(world) {
  const [hero, ball] = ['#hero', '#thrown'].map((id) => world.querySelector(id));
  const scene = world.lastElementChild;
  return {
    ...{ scene: world.scene, vars: { ...world.vars }, fog: scene.fog },
    hero: [hero.position, hero.health, hero.light],
    ball: [
      ball.position,
      { ...ball.rigidBody.linvel() },
      [...ball.children].map((c) => c.intensity),
    ],
    coin: world.querySelector('#coin'),
    hidden: [...scene.querySelectorAll('[hidden]')].map(({ position }) => position),
    tick: probe(world, (ecs) => ecs.resources.get(Time).tick),
    entities: world.stats.entities,
  };
}

afterEach(async () => {
  await nextTask();
  localStorage.clear();
});

describe('a save', () => {
  it('brings the whole game back on a fresh page, and it goes on the same', async () => {
    const first = await played();
    const second = await mount(game());
    expect(await second.restore(JSON.stringify(first.save()))).to.equal(true);
    expect(stateOf(second)).to.deep.equal(stateOf(first));
    expect(second.save()).to.deep.equal(first.save());
    for (const world of [first, second]) world.step(30);
    expectNear(second.querySelector('#thrown').position, first.querySelector('#thrown').position);
  });

  it('does not make later ticks look at fixed bodies', async () => {
    const world = await mount('<game-mesh body="fixed"></game-mesh>');
    const body = world.firstElementChild.colliders[0].parent();
    const { translation } = body;
    let reads = 0;
    world.save();
    body.translation = (target) => (reads++, translation.call(body, target));
    world.step(3);
    expect(reads).to.equal(0);
  });

  it('takes the same page back to an earlier moment', async () => {
    const world = await played();
    const [save, state] = [world.save(), stateOf(world)];
    world.querySelector('#hero').setAttribute('light', 'point');
    world.querySelector('#hero').remove();
    world.spawn('ball');
    world.vars.later = true;
    world.step(20);
    await world.restore(save);
    expect(stateOf(world)).to.deep.equal(state);
  });

  it('works for a scene in a file, and for loose entities', async () => {
    const { folder } = serve({ cave: LEVEL });
    const markup = game('', `src="${folder}cave"`);
    const [first, second] = [await played(markup), await mount(markup)];
    await second.restore(first.save());
    expect(stateOf(second)).to.deep.equal(stateOf(first));
    const [from, to] = [await mount(LEVEL), await mount(LEVEL)];
    from.firstChild.health = null;
    await to.restore(from.save());
    expect(to.firstChild.health).to.equal(null);
  });

  it('opens after the author has added, removed and reordered entities', async () => {
    const save = (await played()).save();
    const world = await mount(
      game(`<game-mesh id="new"></game-mesh><game-mesh position="8 0 0"></game-mesh>
        <p><game-mesh position="9 0 0"></game-mesh></p><game-entity id="hero" scale="2" health></game-entity>`),
    );
    await world.restore(save);
    const { hidden, hero, entities } = stateOf(world);
    expect([hidden, hero, entities]).to.deep.equal([[[9, 0, 0]], [[1, 2, 3], 4, 'spot'], 6]);
    expect(world.querySelector('#hero').scale).to.deep.equal([2, 2, 2]);
  });

  it('holds entities with no tag, plain ECS components and the references between them', async () => {
    const [first, second] = [await mount(LEVEL), await mount(LEVEL)];
    probe(first, (ecs) => {
      const made = ecs.create();
      ecs.storage(Transform).insert(made, Transform.create({ position: '4 5 6' }));
      ecs.storage(Mesh).insert(made, Mesh.create({ shape: 'cone' }));
      ecs.storage(Parent).insert(made, { entity: first.children[1].entity });
      ecs.storage(Grudge).insert(first.firstChild.entity, { against: made, strength: 3 });
      ecs.delete(first.lastChild.entity);
    });
    await second.restore(first.save());
    const found = probe(second, (ecs) => {
      const { against, strength } = ecs.storage(Grudge).get(second.firstChild.entity);
      const [{ position }, { shape }, { entity }] = [Transform, Mesh, Parent].map((type) =>
        ecs.storage(type).get(against),
      );
      return [strength, position, shape, entity];
    });
    expect(found).to.deep.equal([3, [4, 5, 6], 'cone', second.children[1].entity]);
    expect(second.lastChild.entity).to.equal(null);
  });

  it('of version 1 opens whole', async () => {
    const world = await mount(game());
    await world.restore(
      await (await fetch(new URL('fixtures/version-1.json', import.meta.url))).text(),
    );
    expect(stateOf(world)).to.deep.equal({
      ...{ scene: 'cave', vars: { coins: 2, bag: ['rope'] }, fog: '#102030', coin: null },
      hero: [[1, 2, 3], 4, null],
      ball: [[0, 50, 0], { x: 3, y: 0, z: 0 }, [Math.PI, undefined]],
      ...{ hidden: [[9, 0, 0]], tick: 120, entities: 7 },
    });
  });

  it('is refused with its cause if it is corrupt or newer, and the game is untouched', async () => {
    const world = await played();
    const [save, state] = [world.save(), stateOf(world)];
    const causes = [
      [JSON.stringify(save).slice(0, -9), 'not valid JSON'],
      [{ hello: 1 }, 'not a game-elements save'],
      [{ ...save, version: 2 }, 'version 2'],
      [{ ...save, root: { children: [{ velocity: [null] }] } }, 'root.children[0].velocity'],
      [{ ...save, scene: 'castle' }, 'no scene "castle"'],
      [undefined, 'no game is stored'],
    ];
    for (const [bad, cause] of causes) {
      expect((await world.restore(bad).catch((error) => error)).message).to.contain(cause);
    }
    expectProblem('unknown-scene');
    expect(stateOf(world)).to.deep.equal(state);
  });

  it('is data: it cannot add script, handlers or properties of the DOM', async () => {
    const world = await mount(LEVEL);
    const attack = {
      attributes: { onclick: 'x()', style: 'a:b' },
      properties: { innerHTML: '<img>' },
    };
    const loose = [
      { tag: 'script' },
      { tag: 'game-entity', ...attack },
      { key: '#hero', ...attack },
    ];
    await world.restore({ ...world.save(), loose, vars: JSON.parse('{"__proto__":{"x":1}}') });
    expect(world.querySelectorAll('script, img, [onclick], [style]')).to.have.length(0);
    expect([world.stats.entities, world.vars.x]).to.deep.equal([5, undefined]);
  });
});

describe('autosave', () => {
  const stored = () => JSON.parse(localStorage.getItem(KEY));

  it('stores the game as it is played and left, and resumes it', async () => {
    const first = await played(game(), { autosave: KEY, 'autosave-interval': 1 });
    first.step(50);
    expect(stored().tick).to.equal(60);
    first.step(5);
    const state = stateOf(first);
    dispatchEvent(new Event('pagehide'));
    expect(stateOf(await mount(game(), { autosave: KEY }))).to.deep.equal(state);
  });

  it('leaves the stored game alone in a menu, until it is asked for', async () => {
    localStorage.setItem(KEY, JSON.stringify((await played()).save()));
    const world = await mount(game(), { autosave: KEY, 'autosave-resume': 'false' });
    world.step(700);
    expect([world.scene, world.hasSave, stored().scene]).to.deep.equal(['menu', true, 'cave']);
    await world.restore();
    expect(world.vars.coins).to.equal(2);
  });

  for (const [code, text] of [
    ['corrupt-save', '{"format":'],
    ['newer-save', '{"format":"game-elements-save","version":99}'],
  ]) {
    it(`never writes over a ${code}`, async () => {
      localStorage.setItem(KEY, text);
      const world = await played(game(), { autosave: KEY });
      world.save();
      expectProblem(code, 'autosave is off');
      expect([localStorage.getItem(KEY), world.hasSave]).to.deep.equal([text, false]);
    });
  }

  it('warns when the storage is full or blocked, and the game goes on', async () => {
    const world = await played(game(), { autosave: KEY });
    world.vars.huge = 'x'.repeat(6e6);
    expect(world.save().scene).to.equal('cave');
    delete world.vars.huge;
    const { getItem } = Storage.prototype;
    Storage.prototype.getItem = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    world.save();
    Storage.prototype.getItem = getItem;
    await world.settled();
    expect(takeProblems().map(({ code }) => code)).to.deep.equal([
      'storage-full',
      'storage-blocked',
    ]);
  });
});
