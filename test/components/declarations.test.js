import { expect } from 'chai';
import {
  defineComponent,
  defineGameExtension,
  defineSceneExtension,
  defineSystem,
  Entities,
  entityIndex,
  field,
  join,
  Mesh,
  Parent,
  Time,
  Transform,
} from '../../src/engine.ts';
import { probe, worldPosition } from '../support/probe.js';
import { expectNear, expectProblem, mount } from '../support/world.js';

describe('defineComponent', () => {
  it('gives every tag attributes and properties, also those that are already running', async () => {
    const world = await mount('<game-mesh drift="2" drift-top-speed="9"></game-mesh><game-light>');
    const [mesh, light] = world.children;
    light.drift = '-1';
    const Drift = defineComponent({
      name: 'drift',
      fields: { speed: field.number({ default: 1 }), topSpeed: field.number({ default: 5 }) },
    });
    defineSystem({
      name: 'drift',
      read: { drifts: Drift, time: Time },
      write: { transforms: Transform },
      setup: ({ drifts, transforms }) => join(drifts, transforms),
      run({ drifts, transforms, time }, drifting) {
        drifting.each((index) => {
          transforms.columns.position[index * 3] += drifts.getByIndex(index).speed * time.delta;
          transforms.markModified(index);
        });
      },
    });
    world.step(60);
    expectNear([mesh.position[0], light.position[0], mesh.driftTopSpeed], [2, -1, 9]);
    mesh.setAttribute('drift', '4');
    expect(mesh.drift).to.equal(4);
    light.drift = null;
    world.step(30);
    expectNear([mesh.position[0], light.position[0]], [4, -1]);
  });

  it('stores columns, and makes a flag of a component with no fields', async () => {
    const Heat = defineComponent({
      name: 'heat',
      storage: 'columns',
      fields: { degrees: field.number(), flow: field.vector(), label: field.text() },
    });
    defineComponent({ name: 'shiny' });
    const world = await mount('<game-entity heat="3" heat-flow="1 2 3" heat-label="a" shiny>');
    const tag = world.firstChild;
    const row = probe(world, (ecs) => ecs.storage(Heat).get(tag.entity));
    expect([row, tag.shiny]).to.deep.equal([{ degrees: 3, flow: [1, 2, 3], label: 'a' }, true]);
    tag.shiny = false;
    expect(tag.shiny).to.equal(false);
  });

  it("lets a tag's own field win over a component of the same name", async () => {
    defineComponent({ name: 'fov', fields: { label: field.text() } });
    const world = await mount(
      '<game-camera fov="30"></game-camera><game-mesh fov="30"></game-mesh>',
    );
    expect([...world.children].map(({ fov }) => fov)).to.deep.equal([30, '30']);
  });

  it('refuses names that HTML or another declaration has', () => {
    const define = (name, fields) => () => defineComponent({ name, fields });
    expect(define('title')).to.throw('global HTML attribute');
    expect(define('animate')).to.throw('member of HTMLElement');
    expect(define('inner', { text: field.text() })).to.throw('"inner-text" would shadow');
    expect(define('body')).to.throw('already declared');
    expect(define('Spin')).to.throw('lower-case');
    expect(define('gauge', { level: 3 })).to.throw('field type');
    expect(() => field.number({ min: 1, default: 0 })).to.throw('from 1 up');
  });
});

describe('defineSystem', () => {
  it('makes entities that need no tag', async () => {
    const Nest = defineComponent({ name: 'nest' });
    let egg;
    defineSystem({
      name: 'nest',
      when: [Nest],
      write: {
        nests: Nest,
        entities: Entities,
        transforms: Transform,
        meshes: Mesh,
        parents: Parent,
      },
      run({ nests, entities, transforms, meshes, parents }) {
        for (const [nest] of nests.drain()) {
          egg = entities.create();
          transforms.insert(egg, Transform.create({ position: '0 1 0' }));
          meshes.insert(egg, Mesh.create({ shape: 'sphere' }));
          parents.insert(egg, { entity: nest });
        }
      },
    });
    const world = await mount('<game-entity nest position="5 0 0"></game-entity>');
    world.step();
    expect(world.stats.entities).to.equal(2);
    expect(worldPosition({ entity: egg, closest: () => world })).to.deep.equal([5, 1, 0]);
    expect(() => Mesh.create({ shap: 'box' })).to.throw('"shape"?');
  });

  it('keeps NaN that a system writes out of the scene', async () => {
    const world = await mount('<game-mesh position="1 2 3"></game-mesh>');
    probe(world, (ecs) => {
      const index = entityIndex(world.firstChild.entity);
      ecs.storage(Transform).columns.position[index * 3] = NaN;
      ecs.storage(Transform).markModified(index);
    });
    expect(worldPosition(world.firstChild)).to.deep.equal([1, 2, 3]);
    expectProblem('invalid-transform');
  });

  it('leaves out a system whose order cannot be met, until it can', async () => {
    const order = [];
    const Queue = defineComponent({ name: 'queue' });
    defineSystem({ name: 'second', when: [Queue], after: ['first'], run: () => order.push(2) });
    const world = await mount('<game-entity queue></game-entity>');
    world.step();
    expectProblem('system-failed', '"second"', '"first"');
    defineSystem({ name: 'first', when: [Queue], run: () => order.push(1) });
    world.step();
    expect(order).to.deep.equal([1, 2]);
  });
});

describe('extensions', () => {
  function recorder(log, label) {
    const hook = (name) => (context, state) => {
      if (context.game.element.label === 'logged') log.push(`${label(context)} ${name} ${state}`);
      return context.settings.level;
    };
    return Object.fromEntries(
      ['init', 'start', 'update', 'stop'].map((name) => [name, hook(name)]),
    );
  }

  it('get attributes, and run their hooks for their own game and scene', async () => {
    const log = [];
    const fields = { level: field.number({ default: 1 }) };
    const Wind = defineSceneExtension({
      name: 'wind',
      fields,
      ...recorder(log, ({ scene }) => scene.name),
    });
    const Luck = defineGameExtension({ name: 'luck', fields, ...recorder(log, () => 'game') });
    const world = await mount(
      '<game-scene name="a" wind="2"></game-scene><game-scene name="b"></game-scene>',
      { luck: '7', label: 'logged' },
    );
    world.step();
    world.setAttribute('luck', '8');
    world.firstChild.wind = 3;
    expect(world.luck).to.equal(8);
    const seen = probe(world, ({ resources }) => [resources.get(Wind), resources.get(Luck)]);
    expect(seen).to.deep.equal([{ level: 3 }, { level: 8 }]);
    await world.goto('b');
    world.remove();
    await new Promise((resolve) => setTimeout(resolve));
    expect(log).to.deep.equal([
      ...['game init undefined', 'a init undefined', 'game start 7', 'a start 2'],
      ...['game update 7', 'a update 2', 'a stop 2', 'b init undefined', 'b start 1'],
      ...['b stop 1', 'game stop 7'],
    ]);
  });

  it('report a hook that throws, and the game goes on', async () => {
    defineSceneExtension({
      name: 'storm',
      fields: { on: field.flag() },
      update({ settings }) {
        if (settings.on) throw new Error('lightning');
      },
    });
    const world = await mount('<game-scene storm></game-scene>');
    world.step(3);
    expectProblem('extension-failed', '"storm"', 'update', 'lightning');
    expect(probe(world, (ecs) => ecs.resources.get(Time).tick)).to.equal(3);
  });
});
