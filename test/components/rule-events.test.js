// How events reach rules and pages, and how rules find what they act on.
import { expect } from 'chai';
import { linkOfEntity } from '../../components/markup/entity-element.ts';
import { WaitingBursts } from '../../src/features/particles/intents.ts';
import { wavOf } from '../support/audio.js';
import { listen } from '../support/files.js';
import { eyeOf } from '../support/probe.js';
import { expectNear, expectProblem, mount, urlOf } from '../support/world.js';

const on = (attributes) => `<game-on ${attributes}></game-on>`;
const onGo = (attributes) => on(`event="signal" name="go" ${attributes}`);
const N = '<game-var name="n" value="0"></game-var>';
const ADD = 'do="add" target="n"';
/** Raises `game-tweenend` within 10 ticks. */
const TWEEN = 'tween="position" tween-to="0 1 0" tween-duration="0.1"';

const go = (world) =>
  world.dispatchEvent(new CustomEvent('game-signal', { detail: { name: 'go' } }));

describe("the engine's event", () => {
  it('reaches a rule once, even if the page keeps the DOM event from the world', async () => {
    const world = await mount(`${N}<game-entity ${TWEEN}>${on(`event="tweenend" ${ADD}`)}`);
    addEventListener('game-tweenend', (event) => event.stopPropagation(), {
      capture: true,
      once: true,
    });
    world.step(10);
    expect(world.vars.n).to.equal(1);
  });

  it('reaches the page after the deeds, from its tag, even if they have removed that', async () => {
    const world = await mount(
      `${N}<game-scene><game-entity><game-mesh ${TWEEN}>
        ${on(`event="tweenend" ${ADD}`)}${on('event="tweenend" do="remove"')}`,
    );
    const tags = ['game-mesh', 'game-entity', 'game-scene'].map((tag) => world.querySelector(tag));
    const heard = [];
    for (const tag of [...tags, world]) {
      tag.addEventListener('game-tweenend', ({ target, detail }) =>
        heard.push([tag.localName, target === tags[0], detail.field, world.vars.n]),
      );
    }
    world.step(10);
    expect(tags[0].isConnected).to.equal(false);
    expect(heard).to.deep.equal(
      [...tags, world].map((tag) => [tag.localName, true, 'position', 1]),
    );
  });

  it('stops where a listener stops it, also on a tag that a deed has removed', async () => {
    const world = await mount(`<game-mesh ${TWEEN}>${on('event="tweenend" do="remove"')}`);
    world.firstChild.addEventListener('game-tweenend', (event) => event.stopPropagation());
    const heard = listen(world, 'tweenend');
    world.step(10);
    expect([heard, world.firstChild]).to.deep.equal([[], null]);
  });

  it('can be imitated by a script', async () => {
    const world = await mount(`<game-entity>${on(`event="enter" ${ADD}`)}</game-entity>${N}`);
    world.firstChild.dispatchEvent(new CustomEvent('game-enter', { bubbles: true }));
    expect(world.vars.n).to.equal(1);
  });
});

describe('rules of one event', () => {
  const note = (value, event = 'event="signal" name="go"') =>
    on(`${event} do="set" target="last" value="${value}"`);

  it('keep to document order as tags are added and moved', async () => {
    const world = await mount(`${note('a').repeat(40)}${note('b')}`);
    const lastAfter = async (edit) => {
      edit();
      await world.settled();
      go(world);
      return world.vars.last;
    };
    expect(await lastAfter(() => world.insertAdjacentHTML('afterbegin', note('c')))).to.equal('b');
    expect(await lastAfter(() => world.append(world.firstChild))).to.equal('c');
    expect(await lastAfter(() => world.lastChild.remove())).to.equal('b');
  });

  it('keep to it when one changes the variable of another', async () => {
    const world = await mount(
      `${N}${on('event="change" name="n" do="set" target="m" value="1"')}
      ${note('n', 'event="change" name="n"')}${note('m', 'event="change" name="m"')}`,
    );
    world.vars.n = 1;
    world.step();
    expect(world.vars.last).to.equal('m');
  });

  it('are no endless chain just because there are many', async () => {
    const world = await mount(`${N}${on(`event="change" name="alarm" ${ADD}`).repeat(150)}`);
    world.vars.alarm = true;
    world.step();
    expect(world.vars.n).to.equal(150);
  });
});

describe("a feature's deed", () => {
  it('goes by what the entity has, however it came by it', async () => {
    const world = await mount(`<game-entity>${onGo('do="burst" value="5"')}</game-entity>`);
    go(world);
    await world.settled();
    expectProblem('invalid-rule', 'has no particles');
    const [rule] = world.firstChild.children;
    rule.replaceWith(rule.cloneNode());
    world.firstChild.particles = 30;
    await world.settled();
    const scene = linkOfEntity(world.firstChild).scene.world;
    go(world);
    expect(scene.resources.get(WaitingBursts)).to.deep.equal([
      { entity: world.firstChild.entity, count: 5 },
    ]);
  });

  it('plays and stops a sound', async () => {
    const world = await mount(
      `<game-mesh>${onGo('do="play"')}${on('event="click" do="stop"')}</game-mesh>`,
    );
    const mesh = world.firstChild;
    // Before any gesture, only a sound that loops waits to be heard.
    Object.assign(mesh, { sound: urlOf(wavOf(1, () => 0)), soundLoop: true });
    await world.settled();
    go(world);
    const wasPlaying = mesh.playing;
    mesh.click();
    expect([wasPlaying, mesh.playing]).to.deep.equal([true, false]);
  });

  it('switches the camera', async () => {
    const world = await mount(
      `<game-camera position="1 0 0"></game-camera><game-camera position="2 0 0">${onGo('do="camera"')}`,
    );
    world.step();
    const before = eyeOf(world)[0];
    go(world);
    world.step();
    expect([before, eyeOf(world)[0]]).to.deep.equal([1, 2]);
  });

  it('says what value it takes', async () => {
    const world = await mount(`<game-particles>${onGo('do="burst" value="many"')}`);
    go(world);
    await world.settled();
    expectProblem('invalid-rule', '"many"', 'a number');
  });
});

describe("a rule's #id", () => {
  const lamp = (rules) =>
    `<game-prefab name="lamp"><game-entity><game-mesh id="bulb" position="0 2 0"></game-mesh>${rules}</game-entity></game-prefab>`;

  it('means the tag of its own instance, also in one that is spawned', async () => {
    const world = await mount(
      `${lamp(onGo('do="toggle" target="#bulb"'))}<game-entity prefab="lamp">`,
    );
    go(world);
    world.spawn('lamp');
    go(world);
    const bulbs = [...world.querySelectorAll('[prefab] > #bulb')];
    expect(bulbs.map(({ hidden }) => hidden)).to.deep.equal([false, true]);
  });

  it('still does after an earlier deed has removed the instance', async () => {
    const world = await mount(
      `${lamp(onGo('do="remove"') + onGo('do="teleport" target="#moth" value="#bulb"'))}
      <game-entity prefab="lamp" position="5 0 0"></game-entity><game-entity id="moth">`,
    );
    go(world);
    expectNear(world.querySelector('#moth').position, [5, 2, 0]);
  });

  it('is gone once it names an instance that an earlier deed has removed', async () => {
    const world = await mount(
      `${lamp('')}<game-entity id="old" prefab="lamp">
        ${onGo('do="remove"') + onGo('do="spawn" target="#old" value="lamp"')}
      </game-entity>`,
    );
    go(world);
    expect(world.querySelectorAll('[prefab]')).to.have.length(0);
  });

  it('follows an id that has just been given to another tag', async () => {
    const world = await mount(
      `<game-mesh id="x"></game-mesh><game-mesh></game-mesh>${onGo('do="toggle" target="#x"')}`,
    );
    const [first, second] = world.children;
    go(world);
    [first.id, second.id] = ['', 'x'];
    go(world);
    expect([first.hidden, second.hidden]).to.deep.equal([true, true]);
  });
});
