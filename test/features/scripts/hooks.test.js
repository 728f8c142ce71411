import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { defineComponent, field } from '../../../src/engine.ts';
import { expectNear, expectProblem, mount, nextTask } from '../../support/world.js';

it('runs each hook for each entity, also for markup that came first', async () => {
  const world = await mount('<game-entity id="a" diary></game-entity><game-entity id="b" diary>');
  const log = [];
  const note = (hook) => (script, state) => void log.push(`${state} ${hook}`);
  defineComponent({
    name: 'diary',
    start: ({ element }) => element.id,
    input: (_, { code, down }, state) => down && log.push(`${state} ${code}`),
    ...Object.fromEntries(['fixedUpdate', 'update', 'stop'].map((hook) => [hook, note(hook)])),
  });
  world.focus();
  await sendKeys({ press: 'KeyQ' });
  world.step();
  expect(log.splice(0)).to.deep.equal([
    ...['a KeyQ', 'a fixedUpdate', 'b KeyQ', 'b fixedUpdate', 'a update', 'b update'],
  ]);
  world.firstChild.diary = false;
  world.step(2);
  world.remove();
  await nextTask();
  expect(log).to.deep.equal(['a stop', 'b fixedUpdate', 'b fixedUpdate', 'b update', 'b stop']);
});

it('lets a hook change its fields, its tag and the game', async () => {
  defineComponent({
    name: 'fuse',
    fields: { seconds: field.number({ default: 1 }) },
    fixedUpdate({ fields, element, time, game }) {
      element.position = [element.position[0] + 1, 0, 0];
      if ((fields.seconds -= time.delta) > 1e-9) return;
      game.vars.bangs = (game.vars.bangs ?? 0) + 1;
      game.element.spawn('smoke', { position: element.position });
      element.despawn();
    },
  });
  const markup =
    '<game-prefab name="smoke"><game-mesh></game-mesh></game-prefab><game-entity fuse="0.5">';
  const [first, world] = [await mount(markup), await mount(markup)];
  first.step(15);
  await world.restore(first.save());
  expectNear([world.lastChild.fuse], [0.25]);
  world.step(60);
  expect([world.vars.bangs, world.lastChild.position, world.stats.entities]).to.deep.equal([
    1,
    [30, 0, 0],
    1,
  ]);
});

it('reports a hook that throws once, with its element, and goes on', async () => {
  let calls = 0;
  defineComponent({
    name: 'shaky',
    fields: { fails: field.flag() },
    fixedUpdate({ fields }) {
      calls++;
      if (fields.fails) throw new Error(`call ${calls}`);
    },
  });
  const world = await mount('<game-entity shaky></game-entity><game-entity shaky="false">');
  world.step(3);
  const { element } = expectProblem('script-failed', 'fixedUpdate', '"shaky"', 'call 1');
  expect([element, calls]).to.deep.equal([world.firstChild, 6]);
});
