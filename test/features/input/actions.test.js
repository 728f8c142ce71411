import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Input } from '../../../src/engine.ts';
import { probe } from '../../support/probe.js';
import { expectNear, expectProblem, mount, nextTask } from '../../support/world.js';
import { FLOOR } from '../physics/scenery.js';
import { holding, listen, play, player, STANDING, tap, thirdPerson } from '../player/play.js';
import { plugGamepad } from './gamepad.js';

/** `heard()` runs a tick, and gives its `game-action` events as `+jump -jump`. */
async function start(html = '<game-entity></game-entity>') {
  const world = await mount(html);
  const events = listen(world, 'game-action');
  world.focus();
  const heard = () => {
    world.step();
    return events
      .splice(0)
      .map(({ name, down }) => (down ? '+' : '-') + name)
      .join(' ');
  };
  return { world, heard, input: probe(world, (ecs) => ecs.resources.get(Input)) };
}

describe('actions', () => {
  afterEach(() => resetMouse());

  it('raise each press and release, also of a tap within one tick', async () => {
    const { heard, input } = await start();
    await tap('Space');
    await tap('KeyE');
    expect(heard()).to.equal('+jump -jump +use -use');
    expect(input.action('jump')).to.include({ down: true, pressed: true, released: true });
    expect(heard()).to.equal('');
    expect(input.action('jump')).to.include({ down: false, pressed: false, value: 0 });
    expect(input.action('unknown').down).to.equal(false);
    await sendMouse({ type: 'click', position: [40, 40] });
    expect(heard()).to.equal('+fire -fire');
  });

  it('stay down until the last of their keys is up', async () => {
    const { heard, input } = await start();
    await holding(['KeyW'], async () => {
      await tap('ArrowUp');
      expect(heard()).to.equal('+move-forward');
      expect(input.move).to.deep.equal({ x: 0, y: 1 });
    });
    expect(heard()).to.equal('-move-forward');
  });

  it('are raised while the scene is paused', async () => {
    const { heard } = await start(`<game-scene name="a"></game-scene>
      <game-scene name="menu" overlay pauses></game-scene>`);
    await tap('KeyP');
    expect(heard()).to.equal('+pause -pause');
  });

  it('are added and rebound by a tag, for as long as it is there', async () => {
    const { world, heard } = await start(`<game-entity></game-entity>
      <game-action name="jump" keys="KeyJ, KeyK"></game-action>
      <game-action name="wave" keys="KeyK"></game-action>`);
    const pad = plugGamepad();
    await tap('Space');
    await tap('KeyK');
    expect(heard()).to.equal('+jump +wave -jump -wave');
    pad.buttons[0].value = 1;
    expect(heard()).to.equal('+jump');
    world.children[1].setAttribute('gamepad', 'none');
    expect(heard()).to.equal('-jump');
    pad.buttons[0].value = 0;
    for (const tag of world.querySelectorAll('game-action')) tag.remove();
    await tap('Space');
    await tap('KeyK');
    expect(heard()).to.equal('+jump -jump');
  });

  it('warn of a key that does not exist, and keep the default', async () => {
    const { heard } = await start(
      '<game-entity></game-entity><game-action name="jump" keys="j"></game-action>',
    );
    expectProblem('invalid-value', '<game-action>', 'Did you mean "KeyJ"?');
    await tap('Space');
    expect(heard()).to.equal('+jump -jump');
  });

  it('hear a gamepad only while the world is active, and until it is unplugged', async () => {
    const { world, heard } = await start();
    plugGamepad().buttons[9].pressed = true;
    expect(heard()).to.equal('+pause');
    await tap('Escape');
    expect(heard()).to.equal('-pause');
    world.focus();
    expect(heard()).to.equal('+pause');
    navigator.getGamepads = () => [null];
    expect(heard()).to.equal('-pause');
  });

  it('walk a player as far as the stick is pushed, and turn its view with the other', async () => {
    const { world, hero } = await play(player());
    const pad = plugGamepad();
    pad.axes = [0.1, -0.575, 0, 0];
    world.step(60);
    expectNear(hero.position, [0, STANDING, -2], 0.001);
    pad.axes = [0, 0, 1, NaN];
    world.step(10);
    expectNear(hero.rotation, [0, -21, 0], 0.01);
  });

  it('are named in the start prompt, as the mode and the bindings have them', async () => {
    const world = await mount(
      `${FLOOR}${thirdPerson('roll-distance="0"')}<game-action name="jump" keys="KeyJ"></game-action>`,
      { manual: null },
    );
    const prompt = () =>
      [...world.shadowRoot.querySelectorAll('#screen > div')]
        .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('.prompt span') ?? [])])
        .map(({ textContent }) => textContent)
        .join(', ');
    expect(prompt()).to.equal('WASD move, J jump, Shift run, Q dash, Esc leave');
    world.querySelector('#hero').mode = 'first-person';
    world.step();
    await nextTask();
    expect(prompt()).to.equal('WASD move, J jump, Shift run, Esc leave');
  });
});
