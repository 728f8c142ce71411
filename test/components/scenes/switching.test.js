import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Input } from '../../../src/engine.ts';
import { heldBack, imageOf, listen, serve } from '../../support/files.js';
import { expectColor, screenshot } from '../../support/pixels.js';
import { probe, ticksOf } from '../../support/probe.js';
import { expectNear, expectProblem, mount, onEachRenderer } from '../../support/world.js';

const EVENTS = ['sceneloadstart', 'sceneload', 'sceneerror', 'scenechange'];
const scene = (name, attributes = '', html = '<game-entity></game-entity>') =>
  `<game-scene name="${name}" id="${name}" ${attributes}>${html}</game-scene>`;
const box = (color, attributes = '') =>
  `<game-mesh color="${color}" unlit ${attributes}></game-mesh><game-camera position="0 0 3"></game-camera>`;

describe('the current scene', () => {
  it('is the first, unless the world names another', async () => {
    expect((await mount(scene('a') + scene('b'))).scene).to.equal('a');
    const world = await mount(scene('a') + scene('b'), { scene: 'b' });
    const alive = [...world.querySelectorAll('game-entity')].map(({ entity }) => entity !== null);
    expect([world.scene, alive]).to.deep.equal(['b', [false, true]]);
    world.scene = 'a';
    await world.settled();
    expect(world.scene).to.equal('a');
  });

  it('is the first, with a warning, if the world names none that it has', async () => {
    expect((await mount(scene('menu'), { scene: 'mneu' })).scene).to.equal('menu');
    expectProblem('unknown-scene', 'Did you mean "menu"?');
  });

  it('is formed by loose entities that come before a named scene', async () => {
    const world = await mount(`<game-mesh></game-mesh>${scene('a')}`);
    expect([world.scene, world.stats.entities]).to.deep.equal(['', 1]);
    await world.goto('a');
    expect([world.firstChild.entity, world.stats.entities]).to.deep.equal([null, 1]);
  });

  it('passes to the next when its tag is removed', async () => {
    const world = await mount(scene('a') + scene('b'));
    world.firstChild.remove();
    await world.settled();
    expect([world.scene, world.stats.entities]).to.deep.equal(['b', 1]);
  });
});

describe('a definition', () => {
  async function twoScenes(attributes) {
    const host = serve({
      b: '<game-scene fog="red"><game-mesh texture="b.png"/></game-scene>',
      'b.png': await imageOf(['red']),
    });
    const world = await mount(scene('a') + scene('b', `src="${host.folder}b" ${attributes}`, ''));
    await world.settled();
    return { ...host, world, b: world.lastChild };
  }

  it('goes from discovered to preloaded to loaded, with no entity made', async () => {
    const { world, b, requests } = await twoScenes('');
    expect([b.state, b.fog, requests]).to.deep.equal(['discovered', null, []]);
    await b.load('settings');
    expect([b.state, b.fog, requests]).to.deep.equal(['preloaded', '#ff0000', ['b']]);
    await b.load();
    expect([b.state, requests, b.children.length]).to.deep.equal(['loaded', ['b', 'b.png'], 0]);
    await world.goto('b');
    expect(requests).to.deep.equal(['b', 'b.png']);
  });

  it('is asked for either state by attribute', async () => {
    expect((await twoScenes('preload="settings"')).b.state).to.equal('preloaded');
    expect((await twoScenes('preload="assets"')).b.state).to.equal('loaded');
  });

  for (const [attribute, state, downloads] of [
    ['', 'preloaded', 2],
    ['keep', 'loaded', 1],
  ]) {
    it(`is ${state} after its runtime has ended, with "${attribute}"`, async () => {
      const { world, b, requests } = await twoScenes(attribute);
      await world.goto('b');
      await world.goto('a');
      expect([b.state, b.children.length]).to.deep.equal([state, 0]);
      await world.goto('b');
      expect(requests.filter((path) => path === 'b.png')).to.have.length(downloads);
    });
  }
});

describe('goto', () => {
  it('loads while the current scene goes on, and tells of each stage', async () => {
    const file = heldBack('<game-light/>');
    const { folder } = serve({ b: file });
    const world = await mount(scene('a') + scene('b', `src="${folder}b"`, ''));
    const heard = listen(world, ...EVENTS);
    const progress = listen(world, 'progress');
    const switched = world.goto('b');
    await file.asked;
    world.step(3);
    expect([world.scene, ticksOf(world)]).to.deep.equal(['a', 3]);
    file.release();
    expect([await switched, world.scene, ticksOf(world)]).to.deep.equal([true, 'b', 0]);
    expect(heard).to.deep.equal([
      ['sceneloadstart', { name: 'b' }],
      ['sceneload', { name: 'b' }],
      ['scenechange', { from: 'a', to: 'b' }],
    ]);
    expect(progress.at(-1)[1].progress).to.equal(1);
  });

  it('rejects if the scene fails, leaves the game as it is, and can be tried again', async () => {
    const { folder, files } = serve({});
    const world = await mount(scene('a') + scene('b', `src="${folder}b"`, ''));
    const heard = listen(world, ...EVENTS);
    world.step(2);
    expect((await world.goto('b').catch((error) => error)).message).to.contain('404');
    expect(heard.map(([type]) => type)).to.deep.equal(['sceneloadstart', 'sceneerror']);
    expectProblem('http-error');
    expect([world.scene, ticksOf(world)]).to.deep.equal(['a', 2]);
    files.b = '<game-light/>';
    expect(await world.goto('b')).to.equal(true);
  });

  it('lists the scenes when it is given no known name', async () => {
    const world = await mount(scene('menu') + scene('cave'));
    expect((await world.goto('caev').catch((error) => error)).message).to.contain('menu or cave');
    expectProblem('unknown-scene', '"cave"?');
  });

  it('lets the latest call win, and cancels what the others wanted', async () => {
    const slow = heldBack('<game-light/>');
    const { folder } = serve({ b: slow });
    const world = await mount(
      scene('a') + scene('b', `src="${folder}b"`) + scene('c') + scene('d'),
    );
    const heard = listen(world, 'scenechange');
    const first = world.goto('b');
    const signal = await slow.asked;
    const results = await Promise.all([first, world.goto('c'), world.goto('d')]);
    expect([results, world.scene, signal.aborted]).to.deep.equal([[false, false, true], 'd', true]);
    expect(heard).to.have.length(1);
  });

  it('switches once when it is called twice for the same scene', async () => {
    const file = heldBack('<game-light/>');
    const { folder, requests } = serve({ b: file });
    const world = await mount(scene('a') + scene('b', `src="${folder}b"`, ''));
    const first = world.goto('b');
    await file.asked;
    const second = world.goto('b');
    expect(await first).to.equal(false);
    file.release();
    expect([await second, world.stats.entities, requests]).to.deep.equal([true, 1, ['b']]);
  });

  it('restarts the current scene, and keeps the variables', async () => {
    const world = await mount(scene('a'));
    world.querySelector('game-entity').position = [1, 2, 3];
    world.vars.coins = 2;
    await world.goto('a');
    expect([world.querySelector('game-entity').position, world.vars]).to.deep.equal([
      [0, 0, 0],
      { coins: 2 },
    ]);
  });

  it('puts the player at a spawn point', async () => {
    const level = `<game-player></game-player>
      <game-entity position="10 0 0"><game-entity id="door" position="0 2 3" rotation="0 90 0">`;
    const world = await mount(scene('a') + scene('b', '', level));
    await world.goto('b', { spawn: 'door' });
    expectNear(world.querySelector('game-player').position, [10, 2, 3]);
    expectNear(world.querySelector('game-player').rotation, [0, 90, 0]);
    await world.goto('b', { spawn: 'dor' });
    expectProblem('missing-reference', '"#door"?');
  });

  it('goes to a scene that was built in code', async () => {
    const world = await mount(scene('a'));
    const made = Object.assign(document.createElement('game-scene'), { name: 'made', fog: 'red' });
    made.append(document.createElement('game-mesh'), document.createElement('game-light'));
    world.append(made);
    await world.goto('made');
    expect([world.stats.entities, made.fog]).to.deep.equal([2, '#ff0000']);
  });

  it('keeps a key held across the switch', async () => {
    const world = await mount(scene('a') + scene('b'));
    world.focus();
    await sendKeys({ down: 'KeyW' });
    world.step();
    await world.goto('b');
    world.step();
    const isDown = probe(world, (ecs) => ecs.resources.get(Input).isDown('KeyW'));
    await sendKeys({ up: 'KeyW' });
    expect(isDown).to.equal(true);
  });
});

onEachRenderer((draw) => {
  it('shows the new scene, and frees what the old one had on the GPU', async () => {
    const world = await draw(
      scene('a', '', box('red')) + scene('b', '', box('lime', 'shape="sphere"')),
    );
    const { gpuBytes } = world.stats;
    await world.goto('b');
    expectColor((await screenshot(world)).at(0.5, 0.5), [0, 255, 0]);
    await world.goto('a');
    expect(world.stats.gpuBytes).to.equal(gpuBytes);
  });

  it('fades through the colour of the transition', async () => {
    const fade = 'transition="0.4" transition-color="blue"';
    const world = await draw(scene('a', '', box('red')) + scene('b', fade, box('lime')), {
      manual: null,
    });
    const curtain = world.shadowRoot.getElementById('curtain');
    let atSwitch;
    world.addEventListener('game-scenechange', () => {
      atSwitch = [curtain.style.opacity, curtain.style.backgroundColor];
    });
    await world.goto('b');
    expect(atSwitch).to.deep.equal(['1', 'rgb(0, 0, 255)']);
    expectColor((await screenshot(world)).at(0.5, 0.5), [0, 255, 0]);
  });

  it('freezes a disabled scene, and resumes it where it stopped', async () => {
    const world = await draw(scene('a', '', box('red')));
    world.step(2);
    world.firstChild.disabled = true;
    world.step(10);
    expect(world.stats.drawCalls).to.equal(0);
    expectColor((await screenshot(world)).at(0.5, 0.5), [255, 255, 255]);
    world.firstChild.disabled = false;
    world.step();
    expectColor((await screenshot(world)).at(0.5, 0.5), [255, 0, 0]);
    expect(ticksOf(world)).to.equal(3);
  });

  it('lays an overlay over the current scene, which it may pause', async () => {
    const world = await draw(
      scene('menu', 'overlay pauses disabled', box('lime', 'size="0.3"')) +
        scene('a', '', box('red')),
    );
    const menu = world.firstChild;
    expectColor((await screenshot(world)).at(0.5, 0.5), [255, 0, 0]);
    world.step(2);
    menu.disabled = false;
    world.step(10);
    const picture = await screenshot(world);
    expectColor(picture.at(0.5, 0.5), [0, 255, 0]);
    expectColor(picture.at(0.5, 0.4), [255, 0, 0]);
    menu.remove();
    world.step();
    expectColor((await screenshot(world)).at(0.5, 0.5), [255, 0, 0]);
    expect([world.scene, ticksOf(world)]).to.deep.equal(['a', 3]);
  });
});

describe('<game-hud>', () => {
  const hud = (id) => `<game-hud><button id="${id}">${id}</button></game-hud>`;
  const shown = (world) =>
    [...world.querySelectorAll('button')]
      .filter((button) => button.checkVisibility({ visibilityProperty: true }))
      .map(({ id }) => id);

  it('shows for the whole game, or for as long as its scene does', async () => {
    const world = await mount(
      `<div>${hud('game')}</div>${scene('a', '', hud('one'))}${scene('b', '', `<div>${hud('two')}</div>`)}` +
        scene('pause', 'overlay disabled', hud('resume')),
    );
    expect([shown(world), world.scene]).to.deep.equal([['game', 'one'], 'a']);
    await world.goto('b');
    world.lastChild.disabled = false;
    await world.settled();
    expect(shown(world)).to.deep.equal(['game', 'two', 'resume']);
  });

  it('takes clicks and typing without the game hearing of them', async () => {
    const world = await mount('<game-hud><button>Go</button><input style="width:40px"></game-hud>');
    const [button, field] = world.firstChild.children;
    const click = (element) => {
      const { x, y } = element.getBoundingClientRect();
      return sendMouse({ type: 'click', position: [Math.round(x + 8), Math.round(y + 8)] });
    };
    let clicks = 0;
    button.onclick = () => clicks++;
    await click(button);
    await click(field);
    await sendKeys({ type: 'w w' });
    world.step();
    expect([clicks, field.value]).to.deep.equal([1, 'w w']);
    expect(probe(world, (ecs) => ecs.resources.get(Input).events)).to.deep.equal([]);
  });
});
