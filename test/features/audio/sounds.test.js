import { expect } from 'chai';
import { defineComponent, defineSystem, join, SoundRequests } from '../../../src/engine.ts';
import { record, wavOf } from '../../support/audio.js';
import { heldBack, listen, serve } from '../../support/files.js';
import { expectNear, expectProblem, mount, urlOf } from '../../support/world.js';

// Each lasts a second. A sample of `clock` tells how far into the file it is.
const steady = urlOf(wavOf(1, () => 0.25));
const clock = urlOf(wavOf(1, (time) => time));
const tag = (src, attributes = '') => `<game-sound src="${src}" ${attributes}></game-sound>`;
const expectLevels = (actual, expected) => expectNear(actual, expected, 0.01);

async function setUp(seconds, html, attributes) {
  const render = await record(seconds);
  const world = await mount(html, attributes);
  const change = (action) => () => (action(), world.settled());
  return { render, world, change, sound: world.querySelector('game-sound, [sound]') };
}

const Collected = defineComponent({ name: 'collected' });
defineSystem({
  name: 'collect',
  read: { collected: Collected },
  write: { sounds: SoundRequests },
  setup: (_, world) => world,
  run({ collected, sounds }, world) {
    for (const [entity] of [...join(collected)]) {
      sounds.send({ entity, action: 'play' });
      world.delete(entity);
    }
  },
});

describe('<game-sound>', () => {
  it('is silent until it is played, plays once, and says when it has ended', async () => {
    const { render, sound } = await setUp(2, tag(clock, 'volume="0.5"'));
    const ended = new Promise((resolve) => sound.addEventListener('game-soundend', resolve));
    const states = [sound.playing];
    const { at, left } = await render({ 0.2: () => (sound.play(), states.push(sound.playing)) });
    await ended;
    expectLevels(left(0.1, 0.4, 1.1, 1.3), [0, 0.1, 0.45, 0]);
    expectLevels(at(0.8), [0.3, 0.3]);
    expect([...states, sound.playing]).to.deep.equal([false, true, false]);
  });

  it('overlaps its playings, up to a limit, and stops them all', async () => {
    const { render, sound } = await setUp(1, tag(steady, 'autoplay volume="0.1"'));
    const { left } = await render({
      0.2: () => sound.play(),
      0.4: () => Array.from({ length: 100 }, () => sound.play()),
      0.6: () => sound.stop(),
    });
    expectLevels(left(0.1, 0.3, 0.5, 0.7), [0.025, 0.05, 0.4, 0]);
  });

  it('loops once however often it is played, and follows its rate', async () => {
    const { render, sound, change } = await setUp(2, tag(clock, 'loop autoplay'));
    const { left } = await render({ 0.2: () => sound.play(), 1.2: change(() => (sound.rate = 2)) });
    expectLevels(left(0.5, 1.1, 1.4), [0.5, 0.1, 0.6]);
  });

  it('plays out when its tag is removed, unless it loops', async () => {
    const html = `<game-mesh sound="${clock}"></game-mesh>${tag(steady, 'loop autoplay')}`;
    const { render, world, sound, change } = await setUp(2, html);
    const { left } = await render({ 0.2: change(() => (sound.play(), world.replaceChildren())) });
    expectLevels(left(0.1, 0.7, 1.5), [0.25, 0.5, 0]);
  });

  it('plays for a system that deletes its entity in the same tick', async () => {
    const html = `<game-camera></game-camera>${tag(steady, 'collected positional position="2 0 0"')}`;
    const { render, world, sound } = await setUp(1, html);
    world.step(3);
    expect(sound.entity).to.equal(null);
    expectLevels((await render()).at(0.5), [0, 0.25]);
  });

  it('is heard from the camera, and fades with distance', async () => {
    const html = `<game-camera></game-camera>${tag(steady, 'loop autoplay positional far="20" position="4 0 0"')}`;
    const { render, world, change } = await setUp(1, html);
    const camera = world.firstChild;
    const { at } = await render({
      0.2: change(() => (camera.rotation = [0, 180, 0])),
      0.4: change(() => (camera.position = [4, 0, 1])),
      0.6: change(() => (camera.position = [4, 0, 21])),
    });
    expectLevels([0.1, 0.3, 0.5, 0.7].flatMap(at), [0, 0.125, 0.125, 0, 0.177, 0.177, 0, 0]);
  });

  for (const [cause, index, stops] of [
    ['its scene is disabled', 0, true],
    ['an overlay pauses its scene', 1, false],
  ]) {
    it(`waits while ${cause}, and resumes where it stopped`, async () => {
      const html = `<game-scene>${tag(clock, 'autoplay')}</game-scene>
        <game-scene overlay pauses disabled></game-scene>`;
      const { render, world, change } = await setUp(2, html);
      const { left } = await render({
        0.4: change(() => (world.children[index].disabled = stops)),
        1.2: change(() => (world.children[index].disabled = !stops)),
      });
      expectLevels(left(0.3, 0.8, 1.3, 1.9), [0.3, 0, 0.5, 0]);
    });
  }

  it('ends with its scene', async () => {
    const html = `<game-scene>${tag(steady, 'autoplay')}</game-scene><game-scene name="b"></game-scene>`;
    const { render, world } = await setUp(1, html);
    expectLevels((await render({ 0.4: () => world.goto('b') })).left(0.3, 0.5), [0.25, 0]);
  });

  it('follows the volumes of its world', async () => {
    const volumes = { volume: 2, 'volume-effects': 0.25, 'volume-music': 0 };
    const { render, world, change } = await setUp(1, tag(steady, 'autoplay'), volumes);
    const { left } = await render({
      0.2: change(() => (world.volumeEffects = 1)),
      0.4: change(() => world.setAttribute('muted', '')),
      0.6: change(() => (world.muted = false)),
    });
    expectLevels(left(0.1, 0.3, 0.5, 0.7), [0.125, 0.5, 0, 0.5]);
  });

  it('plays when its file arrives, if it is added and played before that', async () => {
    const file = heldBack(wavOf(1, (time) => time));
    const { folder } = serve({ 'late.wav': file });
    const { render, world, change } = await setUp(1, tag(steady));
    world.insertAdjacentHTML('beforeend', tag(`${folder}late.wav`));
    world.lastChild.play();
    expectLevels((await render({ 0.4: change(file.release) })).left(0.3, 0.6), [0, 0.2]);
  });

  it('reports a file that is no sound, while the others play', async () => {
    const html = tag(urlOf('no sound'), 'autoplay') + tag(steady, 'autoplay');
    const { render, world, sound } = await setUp(1, html);
    expect(expectProblem('invalid-audio', 'damaged').element).to.equal(sound);
    const ends = listen(sound, 'soundend');
    sound.play();
    world.step();
    expect([sound.playing, ends]).to.deep.equal([false, []]);
    expectLevels((await render()).left(0.5), [0.25]);
  });
});
