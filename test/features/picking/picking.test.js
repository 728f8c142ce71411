import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { GltfBuilder } from '../../support/gltf.js';
import { expectNear, mount } from '../../support/world.js';
import { listen, mesh, PYRAMID } from '../physics/scenery.js';

// At z = 0 the picture is 10 m high, so a metre is 9 px.
const CAMERA = '<game-camera position="0 0 5" fov="90"></game-camera>';
const at = (x, y) => [Math.round(80 + x * 9), Math.round(45 - y * 9)];
const move = (x, y) => sendMouse({ type: 'move', position: at(x, y) });

/** Mounts markup. `click(x, y)` gives the clicks that the world then hears. */
async function show(html, camera = CAMERA) {
  const world = await mount(`<game-scene>${camera}${html}</game-scene>`);
  const clicks = listen(world, 'click');
  const click = async (x, y) => {
    await sendMouse({ type: 'click', position: at(x, y) });
    await world.settled();
    return clicks.splice(0);
  };
  const clicked = async (x, y) =>
    (await click(x, y)).map(({ target }) => target.id || target.localName).join();
  return { world, clicks, click, clicked, find: (id) => world.querySelector(`#${id}`) };
}

describe('picking', () => {
  afterEach(() => sendMouse({ type: 'move', position: [300, 300] }));

  it('delivers the very first click once, with its point, and needs no physics', async () => {
    const { click } = await show(mesh('id="box" size="4 4 2" position="0 0 -1"'));
    const events = await click(1, -1);
    expect(events.map(({ target }) => target.id)).to.deep.equal(['box']);
    expect(events[0])
      .to.be.instanceOf(PointerEvent)
      .and.include({ clientX: 89, pointerType: 'mouse' });
    expectNear([...events[0].point, ...events[0].normal], [1, -1, 0, 0, 0, 1], 0.01);
    const files = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(files.filter((name) => /rapier/.test(name))).to.deep.equal([]);
  });

  it('sets off a rule', async () => {
    const { world, click } = await show(
      `<game-var name="hits" value="0"></game-var>${mesh('size="3"', '<game-on event="click" do="add" target="hits" value="1"></game-on>')}`,
    );
    await click(0, 0);
    await click(6, 0);
    world.step();
    expect(world.vars.hits).to.equal(1);
  });

  it('hands the world a first click that hits nothing', async () => {
    expect(await (await show(mesh(''))).clicked(4, 4)).to.equal('game-world');
  });

  it('takes the nearest triangle that shows', async () => {
    const { world, clicked, find } = await show(
      `${mesh('id="wall" size="9 9 0" position="0 0 -1"')}
      <game-model id="pyramid" src="${PYRAMID}" scale="3 3 0.01"></game-model>
      <game-entity id="group">${mesh('id="ball" shape="sphere" size="2" position="0 0 1"')}</game-entity>`,
    );
    expect([await clicked(0, 0.5), await clicked(0, 2), await clicked(2, 2)]).to.deep.equal([
      'ball',
      'pyramid',
      'wall',
    ]);
    find('group').hidden = true;
    world.step();
    expect([await clicked(0, 0.5), await clicked(7, 0)]).to.deep.equal(['pyramid', 'game-world']);
  });

  for (const kind of ['moved', 'skinned', 'morphed']) {
    it(`finds a ${kind} part where its clip has taken it`, async () => {
      const gltf = new GltfBuilder();
      const attributes = {};
      const clip = { times: [0, 1], path: 'translation', values: [1.5, 0, 0, 1.5, 0, 0] };
      if (kind === 'skinned') {
        attributes.JOINTS_0 = gltf.accessor(new Uint8Array(12), 'VEC4');
        attributes.WEIGHTS_0 = gltf.accessor([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0], 'VEC4');
        clip.node = gltf.add('nodes', {});
        gltf.meshNode({ attributes }, { skin: gltf.add('skins', { joints: [clip.node] }) });
      } else if (kind === 'morphed') {
        const targets = [{ POSITION: gltf.accessor([1.5, 0, 0, 1.5, 0, 0, 1.5, 0, 0]) }];
        Object.assign(clip, { node: gltf.meshNode({ targets }), path: 'weights', values: [1, 1] });
      } else {
        clip.node = gltf.meshNode();
      }
      gltf.clip('Aside', [clip]);
      const { world, clicked } = await show(
        `<game-model id="sail" src="${gltf.url()}" scale="3" animation="Aside"></game-model>`,
      );
      world.step(30);
      expect([await clicked(1, 1), await clicked(5.5, 1)]).to.deep.equal(['game-world', 'sail']);
    });
  }

  it('aims in parallel through an orthographic camera', async () => {
    const camera =
      '<game-camera position="0 0 5" projection="orthographic" view-height="10"></game-camera>';
    const { click } = await show(mesh('size="30 30 2" position="0 0 -21"'), camera);
    expectNear((await click(3, 2))[0].point, [3, 2, -20], 0.01);
  });

  it('enters and leaves, whether the pointer or the entity moves', async () => {
    const { world, find } = await show(
      `<game-entity id="pair">${mesh('id="a" position="-2 0 0"')}${mesh('id="b" position="2 0 0"')}</game-entity>`,
    );
    const events = [];
    for (const id of ['pair', 'a', 'b']) {
      for (const type of ['enter', 'leave']) {
        find(id).addEventListener(`pointer${type}`, () => events.push(`${type} ${id}`));
      }
    }
    await move(-2, 0);
    await world.settled();
    await move(-2.2, 0);
    await move(2, 0);
    find('b').position = [2, 3, 0];
    world.step();
    expect(events.splice(0)).to.deep.equal([
      'enter pair',
      'enter a',
      'leave a',
      'enter b',
      'leave b',
      'leave pair',
    ]);
    await move(-2, 0);
    await move(30, 0);
    expect(events).to.deep.equal(['enter pair', 'enter a', 'leave a', 'leave pair']);
  });

  it('takes no drag, and no click on a HUD, for a click on an entity', async () => {
    const { world, clicks, clicked } = await show(
      `${mesh('id="wall" size="30 30 1"')}<game-hud><button id="button">Go</button></game-hud>`,
    );
    expect([await clicked(3, -3), await clicked(-6, 2.5)]).to.deep.equal(['wall', 'button']);
    const presses = listen(world, 'pointerdown', 'pointerup');
    await move(2, -2);
    await sendMouse({ type: 'down' });
    await move(5, -2);
    await move(2, -2);
    await sendMouse({ type: 'up' });
    expect(clicks.map(({ target }) => target.localName)).to.deep.equal(['game-world']);
    expect(presses.map(({ target }) => target.id)).to.deep.equal(['wall', 'wall']);
  });

  it('looks through overlays, unless they pause the game', async () => {
    const { world, clicked } = await show(mesh('id="wall" size="30 30 1" position="0 0 2"'));
    world.insertAdjacentHTML(
      'beforeend',
      `<game-scene overlay>${CAMERA}${mesh('id="icon"')}</game-scene>`,
    );
    await world.settled();
    world.step();
    expect([await clicked(0, 0), await clicked(3, 0)]).to.deep.equal(['icon', 'wall']);
    world.lastElementChild.setAttribute('pauses', '');
    world.step();
    expect(await clicked(3, 0)).to.equal('game-world');
  });
});
