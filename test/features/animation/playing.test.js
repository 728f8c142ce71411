import { expect } from 'chai';
import { expectNear, expectProblem, mount } from '../../support/world.js';
import { Fixture, roll } from '../model/fixtures.js';

/** The node "Dot" rests at x = -1. "Right" takes it from 0 to 6, and the others hold it. */
function dot() {
  const gltf = new Fixture();
  const node = gltf.add('nodes', { name: 'Dot', translation: [-1, 0, 0] });
  gltf.slide('Right', node, [0, 0, 0], [6, 0, 0]);
  gltf.slide('Up', node, [0, 10, 0]);
  gltf.slide('Near', node, [0, 0, 10]);
  return gltf;
}

async function play(attributes, gltf = dot()) {
  const world = await mount(`<game-model src="${gltf.url()}" ${attributes}></game-model>`);
  const model = world.firstElementChild;
  const ends = [];
  world.addEventListener('game-animationend', (e) => ends.push([e.target, e.detail.clip]));
  function expectAfter(ticks, position) {
    world.step(ticks);
    expectNear(model.nodePosition('Dot'), position, 1e-3);
  }
  return { world, model, ends, expectAfter };
}

describe('animation', () => {
  it('leaves a model at rest until it names a clip', async () => {
    (await play('animation-speed="2"')).expectAfter(30, [-1, 0, 0]);
  });

  it('plays the first clip when bare, with no fade from rest, and loops', async () => {
    const { world, model, ends, expectAfter } = await play('animation');
    expectAfter(0, [0]);
    expectAfter(30, [3]);
    expectNear([model.animationTime, model.animationDuration], [0.5, 1]);
    expectAfter(40, [1]);
    await world.settled();
    expect(ends).to.eql([]);
  });

  it('stops at the end with one event, and plays again after a seek', async () => {
    const { world, model, ends, expectAfter } = await play('animation animation-loop="false"');
    const endsAfter = async (ticks) => (world.step(ticks), await world.settled(), ends.length);
    expect([await endsAfter(59), await endsAfter(1), await endsAfter(60)]).to.eql([0, 1, 1]);
    expect(ends).to.eql([[model, 'Right']]);
    expectAfter(0, [6]);
    model.animationTime = 0;
    expectAfter(10, [1]);
    expect(await endsAfter(50)).to.equal(2);
  });

  it('plays backwards from the end, and changes speed where it is', async () => {
    const { world, model, ends, expectAfter } = await play('animation animation-speed="-2"');
    expectAfter(10, [4]);
    expectAfter(30, [4]);
    model.animationSpeed = 0.5;
    expectAfter(20, [5]);
    Object.assign(model, { animationSpeed: -1, animationLoop: false });
    expectAfter(100, [0]);
    await world.settled();
    expect(ends).to.have.length(1);
  });

  it('is started and stopped by rules', async () => {
    const { world, model, expectAfter } = await play('animation-fade="0"');
    model.innerHTML = `<game-on event="signal" name="go" do="play" value="Right"></game-on>
      <game-on event="signal" name="halt" do="stop"></game-on>`;
    await world.settled();
    const signal = (name) =>
      world.dispatchEvent(new CustomEvent('game-signal', { detail: { name } }));
    for (let round = 0; round < 2; round++) {
      signal('go');
      expectAfter(30, [3]);
      signal('go');
      expectAfter(10, [1]);
      signal('halt');
      expectAfter(10, [-1]);
    }
  });

  it('pauses, seeks and resumes', async () => {
    const { model, expectAfter } = await play('animation animation-time="0.5" animation-paused');
    expectAfter(30, [3]);
    model.setAttribute('animation-time', '2.25');
    expectAfter(0, [1.5]);
    model.animationPaused = false;
    expectAfter(15, [3]);
    model.animationPaused = true;
    model.animation = 'Up';
    expectAfter(0, [0, 10]);
  });

  it('cross-fades while both clips play, and starts the new one from 0', async () => {
    const { model, expectAfter } = await play('animation="Right" animation-fade="0.5"');
    expectAfter(15, [1.5, 0]);
    model.animation = 'Up';
    expectAfter(0, [1.5, 0]);
    expectAfter(15, [1.5, 5]);
    expectNear([model.animationTime], [0.25]);
    expectAfter(15, [0, 10]);
  });

  it('fades on without a jump when changed in mid-fade, and back to rest', async () => {
    const { model, expectAfter } = await play('animation-fade="1"');
    model.animation = 'Up';
    expectAfter(30, [-0.5, 5, 0]);
    model.animation = 'Near';
    expectAfter(0, [-0.5, 5, 0]);
    expectAfter(30, [0, 5, 5]);
    model.animation = null;
    expectAfter(30, [-0.5, 0, 5]);
    expectAfter(60, [-1, 0, 0]);
  });

  it('settles on the last clip after a change in every tick', async () => {
    const { world, model, expectAfter } = await play('animation animation-fade="1"');
    for (let i = 0; i < 40; i++) {
      model.animation = i % 2 ? 'Up' : 'Near';
      world.step(1);
    }
    expectAfter(60, [0, 10, 0]);
  });

  it('lists the clips for a name that is none of them, and rests', async () => {
    const { expectAfter } = await play('animation="Rihgt"');
    expectProblem('unknown-clip', '"Right", "Up" or "Near"', 'Did you mean "Right"');
    expectAfter(30, [-1]);
  });

  it('has nothing to say when it is bare and the file has no clips', async () => {
    const gltf = dot();
    delete gltf.json.animations;
    const { world, model, expectAfter } = await play('animation', gltf);
    expectAfter(30, [-1]);
    model.animation = 'Run';
    await world.settled();
    expectProblem('unknown-clip', 'no clip "Run", nor any other');
  });

  it('tells apart clips that the file gives one name', async () => {
    const gltf = dot();
    for (const clip of gltf.json.animations) clip.name = 'Take';
    const { model, expectAfter } = await play('animation="Take_2"', gltf);
    expect(model.clips).to.eql(['Take', 'Take_1', 'Take_2']);
    expectAfter(0, [0, 0, 10]);
  });

  describe('between keys', () => {
    function track(channel) {
      const gltf = new Fixture();
      const child = gltf.add('nodes', { name: 'Dot', translation: [1, 0, 0] });
      gltf.clip('Only', [{ node: gltf.add('nodes', { children: [child] }), ...channel }]);
      return play('animation animation-loop="false"', gltf);
    }
    const alongY = (...heights) => heights.flatMap((y) => [0, y, 0]);
    const turned = (degrees) => [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));

    it('steps, and holds the first key until its time', async () => {
      const [times, values] = [[0.2, 0.5, 1], alongY(1, 2, 3)];
      const { expectAfter } = await track({
        path: 'translation',
        interpolation: 'STEP',
        times,
        values,
      });
      expectAfter(0, [1, 1]);
      expectAfter(29, [1, 1]);
      expectAfter(1, [1, 2]);
      expectAfter(30, [1, 3]);
    });

    it('scales in a straight line', async () => {
      const values = [1, 1, 1, 5, 1, 1];
      (await track({ path: 'scale', times: [0, 2], values })).expectAfter(30, [2]);
    });

    it('turns evenly, the short way round', async () => {
      const values = [...roll(0), ...roll(200)];
      const { expectAfter } = await track({ path: 'rotation', times: [0, 1], values });
      expectAfter(15, turned(-40));
    });

    it('turns evenly in small steps, whichever sign each key has', async () => {
      const values = [...roll(0), ...roll(372), ...roll(384), ...roll(36)];
      const { expectAfter } = await track({ path: 'rotation', times: [0, 1, 2, 3], values });
      expectAfter(30, turned(6));
      expectAfter(45, turned(15));
      expectAfter(75, turned(30));
    });

    it('follows a channel that is too long to copy', async () => {
      const times = Array.from({ length: 350_000 }, (_, key) => key);
      const values = times.flatMap((time) => [0, time * 2, 0]);
      (await track({ path: 'translation', times, values })).expectAfter(90, [1, 3]);
    });

    it('follows a cubic spline’s tangents, which are per second', async () => {
      // y = t³
      const [times, values] = [[0, 2], alongY(99, 0, 0, 12, 8, 99)];
      const interpolation = 'CUBICSPLINE';
      const { expectAfter } = await track({ path: 'translation', interpolation, times, values });
      expectAfter(30, [1, 0.125]);
      expectAfter(60, [1, 3.375]);
    });

    it('keeps a cubic rotation a rotation', async () => {
      const flat = [0, 0, 0, 0];
      const values = [flat, roll(0), flat, flat, roll(120), flat].flat();
      const interpolation = 'CUBICSPLINE';
      const { expectAfter } = await track({
        path: 'rotation',
        interpolation,
        times: [0, 1],
        values,
      });
      expectAfter(30, turned(60));
    });
  });
});
