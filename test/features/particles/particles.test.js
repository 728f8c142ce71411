import { expect } from 'chai';
import { BurstRequests, defineSystem, Entities } from '../../../src/engine.ts';
import { extentOf, loseDevice, renderSceneOf, withDevice } from '../../support/effects.js';
import { imageOf } from '../../support/files.js';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, FLAT, isLit, middle, set, shot } from '../../support/shot.js';
import { expectNear, expectProblem, mount, onEachRenderer, urlOf } from '../../support/world.js';

/** Ten pixels to the metre, with the origin at 80, 45. */
const stage = (html, camera = FLAT, scene = DARK) =>
  `<game-scene ${scene}>${camera}${html}</game-scene>`;
const emitter = (attributes) => `<game-particles ${attributes}></game-particles>`;
/** One large particle that stays where it is. */
const still = (more = '') => emitter(`${more} count="1" autoplay speed="0" size="2" lifetime="2"`);
const after = (world, ticks) => (world.step(ticks), shot(world));

/** How many particles have been born and not yet forgotten. */
function particleCount(world) {
  let count = 0;
  for (const { batches } of renderSceneOf(world).drawables.all) {
    for (let i = batches.start; i < batches.end; i++) count += batches.data[i * 20 + 11];
  }
  return count;
}

let onTick;
defineSystem({
  name: 'test-burster',
  write: { bursts: BurstRequests, entities: Entities },
  run(data) {
    onTick?.(data);
    onTick = undefined;
  },
});

describe('particles with no renderer', () => {
  it('are born at their rate, however time is stepped, until emitting stops', async () => {
    const world = await mount(emitter('rate="100" lifetime="10"'));
    for (let i = 0; i < 60; i++) world.step();
    expect(particleCount(world)).to.equal(100);
    world.step(60);
    expect(particleCount(world)).to.equal(200);
    world.querySelector('game-particles').emitting = false;
    world.step(60);
    expect(particleCount(world)).to.equal(200);
    world.step(600);
    expect(particleCount(world)).to.equal(0);
  });

  it('burst by method, by rule and by intent', async () => {
    const world = await mount(`<game-particles count="7" lifetime="9">
      <game-on event="timer" interval="1" do="burst" value="100" once></game-on></game-particles>`);
    const tag = world.querySelector('game-particles');
    expect(particleCount(world)).to.equal(0);
    tag.burst();
    tag.burst(3);
    expect(particleCount(world)).to.equal(10);
    world.step(70);
    expect(particleCount(world)).to.equal(110);
    onTick = ({ bursts }) => bursts.send({ entity: tag.entity, count: 1000 });
    world.step();
    expect(particleCount(world)).to.equal(1110);
    expect(() => tag.burst('many')).to.throw('count from 0 up');
  });

  it('outlive an entity that bursts as it goes, and then leave nothing', async () => {
    const world = await mount('<game-mesh particles-count="5" particles-lifetime="1"></game-mesh>');
    const coin = world.querySelector('game-mesh');
    coin.burst();
    coin.remove();
    await world.settled();
    world.step(30);
    expect(particleCount(world)).to.equal(5);
    world.step(40);
    expect(renderSceneOf(world).drawables.all).to.have.length(0);
  });

  it('warn of too many, and of a rule whose target has none', async () => {
    const world = await mount(emitter('rate="1000000" lifetime="1000" prewarm'));
    expectProblem('too-many-particles', '1000000');
    expect(particleCount(world)).to.be.within(999_000, 1_000_001);
    const other = await mount(
      '<game-mesh><game-on event="start" do="burst"></game-on></game-mesh>',
    );
    other.step(2);
    expectProblem('invalid-rule', 'no particles');
  });

  it('leave the scene still while there are none', async () => {
    const world = await mount(emitter('count="5" autoplay lifetime="0.5"'));
    world.step(60);
    const scene = renderSceneOf(world);
    const { version } = scene;
    world.step(5);
    expect(scene.version).to.equal(version);
  });
});

onEachRenderer((draw, renderer) => {
  it('throws a particle along the emitter’s +Y, under gravity, drag and wind', async () => {
    const world = await draw(
      stage(emitter('count="1" cone="0" speed="4" size="0.6" lifetime="1.2" colors="white"')),
    );
    const tag = world.querySelector('game-particles');
    async function placeAfterASecond(attributes) {
      set(tag, attributes);
      tag.burst();
      const { x, y } = extentOf(await after(world, 60), isLit);
      world.step(20);
      return [(x - 80) / 10, (45 - y) / 10];
    }
    expectNear(await placeAfterASecond({ rotation: '0 0 -90', gravity: '0 -6 0' }), [4, -3], 0.11);
    const slowed = [2 * (1 - Math.exp(-2)) - 5, -3 * (1 - (1 - Math.exp(-2)) / 2)];
    expectNear(await placeAfterASecond({ drag: 2, wind: '-5 0 0' }), slowed, 0.11);
    expect((await shot(world)).share(isLit)).to.equal(0);
    expect(world.stats.triangles).to.be.below(5);
  });

  it('spreads a burst over its cone and its ranges of speed and lifetime', async () => {
    const world = await draw(
      stage(emitter('count="3000" autoplay cone="30" speed="2 4" lifetime="1 3" colors="white"')),
    );
    const box = extentOf(await after(world, 59), isLit);
    expectNear([box.left, box.right, box.top, box.bottom], [60, 100, 5, 28], 2.5);
    set(world.querySelector('game-particles'), { speed: '0', area: '16 9 0', size: '0.2' });
    const [all, half] = [await shot(world), await after(world, 61)];
    expect(half.share(isLit) / all.share(isLit)).to.be.within(0.45, 0.7);
  });

  it('follows its gradient, grows, and shows a texture the right way up', async () => {
    const world = await draw(stage(still('colors="red, lime, blue" growth="3"')));
    expectColor(await middle(world), [255, 0, 0]);
    expectColor((await after(world, 60)).at(0.5, 0.5), [0, 255, 0], 6);
    const texture = urlOf(await imageOf(...['red', 'red', 'blue', 'blue'].map((c) => [c])));
    set(world.querySelector('game-particles'), { colors: 'white', texture });
    const picture = await shot(world);
    expectNear([extentOf(picture, isLit).width], [40], 1);
    expectColor(picture.at(0.5, 0.33), [255, 0, 0]);
    expectColor(picture.at(0.5, 0.67), [0, 0, 255]);
  });

  it('is hidden by walls, sorted with glass, added, fogged and lit', async () => {
    const wall = '<game-mesh unlit color="blue" size="3 3 0.1" position="0 0 1"></game-mesh>';
    const world = await draw(stage(still('colors="red"') + wall, CAMERA));
    const [scene, tag, mesh] = world.querySelectorAll('game-scene, game-particles, game-mesh');
    expectColor(await middle(world), [0, 0, 255]);
    mesh.opacity = 0.5;
    expectColor(await middle(world), [188, 0, 188]);
    mesh.position = [0, 0, -1];
    expectColor(await middle(world), [255, 0, 0]);
    tag.blend = 'add';
    expectColor(await middle(world), [255, 0, 188]);
    mesh.hidden = true;
    set(scene, { fog: 'black', 'fog-near': 0, 'fog-far': 6 });
    expectColor(await middle(world), [188, 0, 0]);
    set(scene, { fog: null, 'fog-near': null, 'fog-far': null });
    set(tag, { colors: 'white', lit: '' });
    scene.insertAdjacentHTML(
      'beforeend',
      `<game-light type="point" color="lime" position="2 0 0" intensity="${(2 * Math.PI) / 0.7}"></game-light>`,
    );
    await world.settled();
    expectColor(await middle(world), [0, 188, 0]);
    tag.hidden = true;
    expectColor(await middle(world), [0, 0, 0]);
  });

  it('leaves an unbroken trail where a moving emitter has been', async () => {
    const world = await draw(
      stage(
        emitter('position="-5 0 0" rate="200" speed="0" size="0.5" lifetime="5" colors="white"'),
      ),
    );
    await after(world, 1);
    world.querySelector('game-particles').position = [5, 0, 0];
    const picture = await after(world, 30);
    for (let x = 32; x < 128; x += 4) expectColor(picture.at(x / 160, 0.5), [255, 255, 255], 12);
    expectColor(picture.at(0.1, 0.5), [0, 0, 0]);
  });

  it('keeps snow in the world while the camera moves, and has snow wherever it goes', async () => {
    const snow = 'follow-camera area="40 20 8" rate="300" lifetime="5" size="0.4" flutter="1"';
    const world = await draw(stage(emitter(snow)));
    const camera = world.querySelector('game-camera');
    const before = await shot(world);
    camera.position = [3, 0, 10];
    const moved = await shot(world);
    let differing = 0;
    for (let y = 0.5; y < 90; y++) {
      for (let x = 0.5; x < 130; x++) {
        const [was, is] = [before.at((x + 30) / 160, y / 90), moved.at(x / 160, y / 90)];
        if (Math.abs(was[0] - is[0]) > 24) differing++;
      }
    }
    expect(before.share(isLit)).to.be.above(0.08);
    expect(moved.differenceFrom(before, 24)).to.be.above(0.1);
    expect(differing).to.be.below(40);
    camera.position = [5000, 300, -700];
    expect((await shot(world)).share(isLit)).to.be.above(0.08);
  });

  it('fills up after a rise in rate, as if it had always run at the new one', async () => {
    const fountain = 'lifetime="2" speed="7 10" gravity="0 -9.8 0" colors="white"';
    const world = await draw(stage(emitter(`${fountain} rate="60"`)));
    for (let i = 0; i < 30; i++) world.step(5);
    world.querySelector('game-particles').rate = 2000;
    await after(world, 120);
    const raised = (await after(world, 57)).share(isLit);
    const steady = await draw(stage(emitter(`${fountain} rate="2000" prewarm`)));
    expect(raised / (await shot(steady)).share(isLit)).to.be.closeTo(1, 0.1);
  });

  it('uploads only births, compiles nothing in play, and survives a lost device', async () => {
    const world = await draw(stage(emitter('rate="6000" lifetime="1" prewarm size="0.02"')));
    const counters = await withDevice(renderer, (device) => device.counters);
    const { pipelines } = counters;
    world.step();
    const { uploadedBytes } = counters;
    world.step();
    expect(counters.uploadedBytes - uploadedBytes).to.be.within(1, 2000);
    expect(counters.pipelines).to.equal(pipelines);
    const before = await shot(world);
    expect(before.share(isLit)).to.be.above(0.005);
    await loseDevice(renderer);
    expect((await shot(world)).differenceFrom(before, 2)).to.equal(0);
  });
});
