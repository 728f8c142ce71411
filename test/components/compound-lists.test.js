import { expect } from 'chai';
import { defineComponent, defineSceneExtension, field } from '../../src/engine.ts';
import { imageOf, serve } from '../support/files.js';
import { expectProblem, mount } from '../support/world.js';

const deed = field.variant({ rest: {}, paint: { decal: field.asset() } });
const stops = field.list(field.struct({ wait: field.number({ default: 1 }), deed }));
defineComponent({ name: 'patrol', fields: { speed: field.number(), stops } });
defineSceneExtension({ name: 'tour', fields: { stops } });

const item = (attributes, of = 'patrol-stops') =>
  `<game-item of="${of}" ${attributes}></game-item>`;
const guard = (html, attributes = '') => `<game-entity ${attributes}>${html}</game-entity>`;
const waits = (list) => list.map(({ wait }) => wait);

describe('a list of structs', () => {
  it('is read from items, through wrappers but not from other entities', async () => {
    const own = `${item('wait="2"')}<span>${item('deed="paint"')}</span>`;
    const world = await mount(
      `<game-scene>${item('wait="7"', 'tour-stops')}${guard(own + guard(item('wait="9"')))}</game-scene>`,
    );
    expect(world.querySelector('game-entity').patrolStops).to.deep.equal([
      { wait: 2, deed: { type: 'rest' } },
      { wait: 1, deed: { type: 'paint', decal: '' } },
    ]);
    expect([waits(world.firstChild.tourStops), world.stats.entities]).to.deep.equal([[7], 2]);
  });

  it('follows its items as they change, move, come and go', async () => {
    const world = await mount(guard(item('wait="2"') + item('wait="3"')));
    const el = world.firstChild;
    const after = async (change) => {
      change();
      await world.settled();
      return waits(el.patrolStops);
    };
    expect(await after(() => el.firstChild.setAttribute('wait', '5'))).to.deep.equal([5, 3]);
    expect(await after(() => el.append(el.firstChild))).to.deep.equal([3, 5]);
    expect(await after(() => el.insertAdjacentHTML('beforeend', item('')))).to.deep.equal([
      3, 5, 1,
    ]);
    expect(await after(() => el.replaceChildren())).to.deep.equal([]);
    expect(el.patrol).to.equal(null);
  });

  it('keeps what a script assigned, also in a save', async () => {
    const [world, other] = [await mount(guard(item(''))), await mount(guard(item('')))];
    world.firstChild.patrolStops = [{ wait: 8 }, {}];
    await other.restore(JSON.stringify(world.save()));
    await other.settled();
    expect(waits(other.firstChild.patrolStops)).to.deep.equal([8, 1]);
  });

  it('comes with a prefab from a file, whose assets load ahead', async () => {
    const { folder, requests } = serve({
      'guard.html': guard(item('deed="paint" deed-decal="a.png"')),
      'a.png': await imageOf(['red']),
    });
    const world = await mount(
      `<game-prefab name="guard" src="${folder}guard.html"></game-prefab>${guard('', 'prefab="guard"')}`,
    );
    expect(world.lastChild.patrolStops[0].deed.decal).to.equal(`${folder}a.png`);
    expect(requests).to.deep.equal(['guard.html', 'a.png']);
  });

  it('has its assets loaded with a scene that is not running', async () => {
    const { folder, requests } = serve({ 'a.png': await imageOf(['red']) });
    const painter = guard(item(`deed="paint" deed-decal="${folder}a.png"`));
    const world = await mount(
      `<game-scene></game-scene><game-scene name="b">${painter}</game-scene>`,
    );
    await world.lastChild.load();
    expect(requests).to.deep.equal(['a.png']);
  });

  it('is read for a component that is defined later', async () => {
    const world = await mount(guard(item('wait="4"', 'errand-stops')));
    defineComponent({ name: 'errand', fields: { stops } });
    expect(waits(world.firstChild.errandStops)).to.deep.equal([4]);
  });

  it('names the item that is wrong', async () => {
    const world = await mount(guard(item('wait="long"') + item('wait="2"')));
    const { element } = expectProblem('invalid-value', '<game-item> cannot use wait="long"');
    expect(element === world.firstChild.firstChild).to.equal(true);
    expect(waits(world.firstChild.patrolStops)).to.deep.equal([1, 2]);
    await mount(guard(item('wiat="2"')));
    expectProblem('unknown-attribute', 'Did you mean "wait"?');
    await mount(guard(item('', 'patrol-stop')));
    expectProblem('invalid-value', 'Did you mean "patrol-stops"?');
    await mount(guard('', 'patrol-stops="1, 2"'));
    expectProblem('invalid-value', '<game-item> tags inside it');
  });
});
