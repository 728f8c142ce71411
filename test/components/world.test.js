import { expect } from 'chai';
import { acquireDevice } from '../../src/gpu/acquire.ts';
import { defineSystem } from '../../src/engine.ts';
import { Simulation } from '../../src/features/physics/components.ts';
import { heldBack, imageOf, listen, serve } from '../support/files.js';
import { nextFrame } from '../support/page.js';
import { expectColor, screenshot } from '../support/pixels.js';
import { probe, ticksOf } from '../support/probe.js';
import {
  addToPage,
  expectProblem,
  mount,
  nextTask,
  onEachRenderer,
  takeProblems,
} from '../support/world.js';

const RED_BOX = `<game-scene background="blue">
  <game-mesh color="red" unlit></game-mesh><game-camera position="0 0 3"></game-camera>
</game-scene>`;

const shownText = (world) => world.shadowRoot.querySelector('[role=alert]')?.textContent;

async function frames(count) {
  for (let i = 0; i < count; i++) await nextFrame();
}

/** Waits frame by frame for something that only real time brings about. */
async function until(condition) {
  while (!condition()) await nextFrame();
}

async function expectRedBox(world) {
  const picture = await screenshot(world);
  expectColor(picture.at(0.5, 0.5), [255, 0, 0]);
  expectColor(picture.at(0.05, 0.5), [0, 0, 255]);
}

describe('<game-world>', () => {
  it('moves time only through step when it is manual', async () => {
    const world = await mount('<game-entity></game-entity>');
    await frames(3);
    expect([ticksOf(world), world.stats.frames]).to.deep.equal([0, 2]);
    world.step(5);
    expect([world.stats.frames, ticksOf(world)]).to.deep.equal([3, 5]);
    expect(() => world.step(NaN)).to.throw('whole number');
  });

  it('runs by itself otherwise, and sleeps out of view', async () => {
    const world = await mount('', { manual: null });
    await until(() => ticksOf(world) > 3);
    world.style.marginTop = '5000px';
    await frames(3);
    const asleepAt = ticksOf(world);
    await frames(5);
    expect(ticksOf(world)).to.equal(asleepAt);
  });

  it('starts a lazy world only as it nears the viewport', async () => {
    const page = addToPage(
      '<game-world renderer="none" style="margin-top:5000px"><game-mesh></game-mesh></game-world>',
    );
    const world = page.firstChild;
    await frames(3);
    await world.settled();
    expect(world.stats.entities).to.equal(0);
    world.style.marginTop = '0';
    await world.ready;
    expect(world.stats.entities).to.equal(1);
  });

  it('mirrors its attributes as properties, also those set before the upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<game-world exposure="2"></game-world>';
    const world = Object.assign(template.content.firstChild, { manual: true, renderer: 'none' });
    addToPage('').append(world);
    await world.ready;
    world.antialias = false;
    expect(world.getAttribute('antialias')).to.equal('false');
    expect([world.exposure, world.manual, world.toneMapping]).to.deep.equal([2, true, 'neutral']);
  });

  it('keeps its state when it moves within one task, and starts afresh after longer', async () => {
    const world = await mount('<game-mesh position="1 1 1"></game-mesh>');
    const { ready, parentNode, firstChild: mesh } = world;
    mesh.position = [5, 5, 5];
    world.vars.coins = 3;
    world.remove();
    await Promise.resolve();
    parentNode.append(world);
    await nextTask();
    expect([world.ready, mesh.position, world.vars.coins]).to.deep.equal([ready, [5, 5, 5], 3]);
    world.remove();
    await nextTask();
    expect([world.stats.entities, mesh.entity]).to.deep.equal([0, null]);
    parentNode.append(world);
    expect(world.ready).to.not.equal(ready);
    await world.ready;
    expect([mesh.position, world.vars]).to.deep.equal([[1, 1, 1], {}]);
  });

  it('rejects ready, and cancels its downloads, when it is removed as it loads', async () => {
    const slow = heldBack('');
    const { folder } = serve({ 'slow.png': slow });
    const world = addToPage(
      `<game-world manual renderer="none"><game-mesh texture="${folder}slow.png">`,
    ).firstChild;
    const { ready } = world;
    const signal = await slow.asked;
    world.remove();
    expect((await ready.catch((error) => error)).name).to.equal('AbortError');
    await nextTask();
    expect(signal.aborted).to.equal(true);
  });

  it('reports progress that rises to 1', async () => {
    const image = await imageOf(['red']);
    const { folder } = serve({ 'a.png': image, 'b.png': image });
    const page = addToPage(`<game-world manual renderer="none">
      <game-mesh texture="${folder}a.png"></game-mesh><game-mesh texture="${folder}b.png">`);
    const heard = listen(page, 'progress');
    await page.firstChild.ready;
    const values = heard.map(([, { progress }]) => progress);
    expect(values).to.deep.equal(values.toSorted((a, b) => a - b));
    expect([values[0] < 1, values.at(-1)]).to.deep.equal([true, 1]);
  });

  it('says why it cannot start, keeps its poster, and can then be given another back end', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    const offscreen = OffscreenCanvas.prototype.getContext;
    const poster = URL.createObjectURL(new Blob([await imageOf(['lime'])]));
    HTMLCanvasElement.prototype.getContext = OffscreenCanvas.prototype.getContext = () => null;
    const world = addToPage(
      `<game-world manual renderer="webgl2" poster="${poster}" style="width:400px">${RED_BOX}`,
    ).firstChild;
    const error = await world.ready.catch((reason) => reason);
    HTMLCanvasElement.prototype.getContext = getContext;
    OffscreenCanvas.prototype.getContext = offscreen;
    expect(error.message).to.contain('WebGL');
    expect(shownText(world)).to.equal(error.message);
    expectProblem('cannot-start');
    expectColor((await screenshot(world)).at(0.5, 0.1), [0, 255, 0]);
    Object.assign(world, { renderer: 'webgpu', toneMapping: 'none' });
    await until(() => !world.shadowRoot.querySelector('img'));
    expect(shownText(world)).to.equal(undefined);
    await expectRedBox(world);
  });

  it('prefers WebGPU, and changes back end with the game intact', async () => {
    const world = await mount(RED_BOX, { renderer: null, 'tone-mapping': 'none' });
    expect(world.stats.backend).to.equal('webgpu');
    world.step(4);
    world.renderer = 'webgl2';
    await world.settled();
    await expectRedBox(world);
    expect([world.stats.backend, ticksOf(world)]).to.deep.equal(['webgl2', 4]);
  });

  onEachRenderer((draw, renderer) => {
    it('draws its first frame before it is ready', async () => {
      const world = await draw(RED_BOX);
      await expectRedBox(world);
      expect(world.stats).to.include({ backend: renderer, entities: 2, frames: 1 });
      expect(world.stats.gpuBytes).to.be.above(0);
    });

    it('draws nothing while the scene is still', async () => {
      const world = await draw(RED_BOX, { manual: null });
      await frames(3);
      const drawn = world.stats.frames;
      await frames(5);
      expect(world.stats.frames).to.equal(drawn);
      world.querySelector('game-mesh').color = 'lime';
      await until(() => world.stats.frames > drawn);
      expectColor((await screenshot(world)).at(0.5, 0.5), [0, 255, 0]);
    });

    it('follows its box, through zero size and display: none', async () => {
      const world = await draw(RED_BOX, { style: 'display:none' });
      world.style.cssText = 'width:0;height:0';
      world.step();
      world.style.cssText = 'width:200px;height:50px';
      const canvas = world.shadowRoot.querySelector('canvas');
      await until(() => canvas.width === 200 && canvas.height === 50);
      await expectRedBox(world);
    });

    it('shares the page with nineteen others', async () => {
      const colors = Array.from({ length: 20 }, (_, i) => [i * 12, 255 - i * 12, 40]);
      const worlds = await Promise.all(
        colors.map((color) =>
          draw(`<game-mesh color="rgb(${color})" unlit></game-mesh>`, {
            style: 'width:40px;height:24px',
          }),
        ),
      );
      const picture = await screenshot(worlds[0].parentNode.parentNode);
      colors.forEach((color, i) =>
        expectColor(picture.at(20 / picture.width, (i + 0.5) / 20), color),
      );
    });

    it('leaves no listener, GPU memory or Rapier world behind after 50 lives', async () => {
      const lease = await acquireDevice(renderer);
      const { folder } = serve({ 'a.png': await imageOf(['red']) });
      const live = new Set();
      const simulations = new Set();
      const { addEventListener } = EventTarget.prototype;
      EventTarget.prototype.addEventListener = function (type, listener, options) {
        const outlivesWorld =
          this === document || this === window || this?.localName === 'game-world';
        if (outlivesWorld) live.add({ type, signal: options?.signal });
        return addEventListener.call(this, type, listener, options);
      };
      try {
        for (let life = 0; life < 50; life++) {
          const world = await draw(
            `<game-mesh texture="${folder}a.png" body="dynamic"></game-mesh>`,
            {
              style: 'width:32px;height:18px',
            },
          );
          const simulation = probe(world, (ecs) => ecs.resources.get(Simulation).world);
          expect(simulation.bodies.len()).to.equal(1);
          simulations.add(simulation);
          expect(lease.device.counters.liveBytes).to.be.above(0);
          world.remove();
          await nextTask();
        }
      } finally {
        EventTarget.prototype.addEventListener = addEventListener;
        lease.release();
      }
      expect(live.size).to.be.above(50);
      expect([...live].filter(({ signal }) => !signal?.aborted)).to.deep.equal([]);
      expect(lease.device.counters.liveBytes).to.equal(0);
      // Rapier drops a world's parts as it frees them.
      expect([
        simulations.size,
        [...simulations].filter(({ bodies }) => bodies).length,
      ]).to.deep.equal([50, 0]);
    });

    it('goes on after its device is lost', async () => {
      const { folder } = serve({ 'a.png': await imageOf(['red']) });
      const world = await draw(RED_BOX.replace('color="red"', `texture="${folder}a.png"`));
      world.step(7);
      const lease = await acquireDevice(renderer);
      lease.device.destroy();
      await lease.device.lost;
      lease.release();
      world.step();
      await world.settled();
      await expectRedBox(world);
      expect([world.stats.backend, ticksOf(world)]).to.deep.equal([renderer, 8]);
    });
  });

  it('moves to WebGL2 when WebGPU is lost again and again', async () => {
    const world = await mount(RED_BOX, { renderer: 'auto', 'tone-mapping': 'none' });
    for (let losses = 0; losses < 3 && world.stats.backend === 'webgpu'; losses++) {
      const lease = await acquireDevice('webgpu');
      lease.device.destroy();
      await lease.device.lost;
      lease.release();
      await world.settled();
    }
    expect(world.stats.backend).to.equal('webgl2');
    await expectRedBox(world);
  });

  it('reports a system that throws once, by name, and runs the others', async () => {
    let isBroken = true;
    defineSystem({
      name: 'broken',
      run() {
        if (isBroken) throw new Error('no fuel');
      },
    });
    const world = await mount('');
    world.step(3);
    isBroken = false;
    expect(takeProblems().map(({ message }) => message)).to.deep.equal([
      'The system "broken" failed: no fuel',
    ]);
    expect(ticksOf(world)).to.equal(3);
  });
});
