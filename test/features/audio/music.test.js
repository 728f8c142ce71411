import { expect } from 'chai';
import { record, wavOf } from '../../support/audio.js';
import { serve } from '../../support/files.js';
import { expectNear, expectProblem, mount, urlOf } from '../../support/world.js';

const clock = urlOf(wavOf(2, (time) => time / 2));
const high = urlOf(wavOf(1, () => 0.8));
const low = urlOf(wavOf(1, () => -0.4));
const scene = (name, attributes = '') => `<game-scene name="${name}" ${attributes}></game-scene>`;
const expectLevels = (actual, expected) => expectNear(actual, expected, 0.005);

async function setUp(html, attributes) {
  const render = await record(3);
  return { render, world: await mount(html, attributes) };
}

describe('music', () => {
  it('loops, at its own volume times the world’s', async () => {
    const html = scene('a', `music="${clock}" music-volume="0.5"`);
    const { render } = await setUp(html, { 'volume-music': 0.5, 'volume-effects': 0 });
    expectLevels((await render()).left(0.8, 2.4), [0.1, 0.05]);
  });

  for (const [what, attributes] of [
    ['has the same track', `music="${clock}"`],
    ['does not change the music', `music="${high}" music-change="false"`],
  ]) {
    it(`plays on, sample for sample, into a scene that ${what}`, async () => {
      const { render, world } = await setUp(
        scene('a', `music="${clock}"`) + scene('b', attributes),
      );
      const { left } = await render({ 0.4: () => world.goto('b') });
      const times = Array.from({ length: 1500 }, (_, i) => 0.1 + i / 1000);
      expect(world.scene).to.equal('b');
      expectNear(
        left(...times),
        times.map((time) => time / 2),
        0.001,
      );
    });
  }

  it('fades out over exactly the transition that the target’s file gives', async () => {
    const { folder } = serve({ b: '<game-scene transition="1.6"><game-entity/></game-scene>' });
    const { render, world } = await setUp(
      scene('a', `music="${high}"`) + scene('b', `src="${folder}b"`),
    );
    const { left } = await render({ 0.4: () => world.goto('b') });
    expectLevels(left(0.4, 0.8, 1.2, 1.6), [0.8, 0.6, 0.4, 0.2]);
    expect(left(1.995)[0]).to.be.above(0.001);
    expect(left(2.001, 2.5)).to.deep.equal([0, 0]);
  });

  it('brings in the new track as the old one goes', async () => {
    const html = scene('a', `music="${high}"`) + scene('b', `music="${low}" transition="1.6"`);
    const { render, world } = await setUp(html);
    const { left } = await render({ 0.4: () => world.goto('b') });
    expectLevels(left(0.8, 1.6, 2.2), [0.6 - 0.2, 0.2 - 0.4, -0.4]);
  });

  it('comes back if the switch that it was fading for gives way to one that fails', async () => {
    const html = scene('a', `music="${high}"`) + scene('b', 'transition="1.6"');
    const { render, world } = await setUp(html, { manual: null });
    const { left } = await render({
      0.4: async () => {
        void world.goto('b');
        while (!world.shadowRoot.getElementById('curtain').style.opacity)
          await new Promise(requestAnimationFrame);
      },
      0.8: () => world.goto('nowhere').catch(() => {}),
    });
    expectProblem('unknown-scene');
    expectLevels(left(0.8, 1.5), [0.6, 0.8]);
  });

  it('goes on under an overlay, and waits while its scene is disabled', async () => {
    const { render, world } = await setUp(
      scene('a', `music="${clock}"`) + scene('pause', `overlay pauses disabled music="${low}"`),
    );
    const disable = (index, disabled) => () => {
      world.children[index].disabled = disabled;
      world.step();
    };
    const { left } = await render({ 0.2: disable(1, false), 0.8: disable(0, true), 2: disable(0) });
    expectLevels(left(0.6, 1.5, 2.2), [0.3, 0, 0.5]);
  });

  it('follows a change of the attribute', async () => {
    const { render, world } = await setUp(scene('a'));
    world.firstChild.setAttribute('music', high);
    world.step();
    await world.settled();
    expectLevels((await render()).left(0.3, 0.7), [0.4, 0.8]);
  });

  it('reports a missing track once, and the scene runs', async () => {
    const { world } = await setUp(scene('a', `music="${serve({}).folder}gone.ogg"`));
    await world.settled();
    expectProblem('http-error', 'gone.ogg');
  });
});

describe('world.music', () => {
  it('plays, fades and stops', async () => {
    const { render, world } = await setUp(scene('a'));
    const { music } = world;
    music.play(high, { fade: 0, volume: 0.5 });
    await world.settled();
    expect([music.src, music.volume]).to.deep.equal([high, 0.5]);
    const { left } = await render({
      0.4: () => music.fadeTo(1, 0.4),
      1: () => (music.play(low, { fade: 0.4 }), world.settled()),
      2: () => music.stop({ fade: 0.8 }),
    });
    expectLevels(left(0.2, 0.6, 0.9, 1.2, 1.6, 2.4, 2.9), [0.4, 0.6, 0.8, 0.2, -0.4, -0.2, 0]);
  });

  it('refuses what is no volume or length, and goes on as it was', async () => {
    const { music } = (await setUp(scene('a', `music="${high}"`))).world;
    expect(() => music.fadeTo(NaN)).to.throw('volume');
    expect(() => music.stop({ fade: -1 })).to.throw('seconds from 0 up');
    expect([music.src, music.volume]).to.deep.equal([high, 1]);
  });

  it('tells whether a scene would change the track, without fetching that', async () => {
    const { folder, requests } = serve({ b: '<game-scene music="b.ogg"></game-scene>' });
    const { world } = await setUp(
      scene('a', `music="${high}"`) +
        scene('b', `src="${folder}b"`) +
        scene('c', 'music-change="false"') +
        scene('d'),
    );
    const answers = await Promise.all([...'abcd'].map((name) => world.music.wouldChange(name)));
    expect([answers, requests]).to.deep.equal([[false, true, false, true], ['b']]);
  });
});
