import { expect } from 'chai';
import { expectNear, expectProblem, mount } from '../../support/world.js';

async function tweened(attributes, tag = 'game-mesh') {
  const world = await mount(`<${tag} ${attributes}></${tag}>`);
  const element = world.querySelector(tag);
  const ends = [];
  element.addEventListener('game-tweenend', ({ detail }) => ends.push(detail.field));
  /** A property after some more ticks. */
  const after = (ticks, property) => (world.step(ticks), element[property]);
  return { element, ends, after };
}

describe('tween', () => {
  it('eases a number after a delay, ends once, and starts again for a new goal', async () => {
    const { element, ends, after } = await tweened(
      'tween="opacity" tween-to="0.2" tween-delay="0.5" tween-easing="ease-in"',
    );
    expect(after(30, 'opacity')).to.equal(1);
    expect(after(30, 'opacity')).to.be.closeTo(0.8, 1e-9);
    expect(after(30, 'opacity')).to.equal(0.2);
    element.opacity = 0.6;
    expect(after(30, 'opacity')).to.equal(0.6);
    expect(ends).to.deep.equal(['opacity']);
    element.setAttribute('tween-to', '1');
    expect(after(60, 'opacity')).to.be.closeTo(0.7, 1e-9);
  });

  it('goes back and forth for a number of runs', async () => {
    const { ends, after } = await tweened(
      'tween="scale" tween-from="2" tween-to="4" tween-repeat="back-and-forth" tween-runs="2"',
    );
    expectNear(after(75, 'scale'), [3.5, 3.5, 3.5]);
    expectNear(after(100, 'scale'), [2, 2, 2]);
    expect(ends).to.have.length(1);
  });

  it('loops a position under a bob', async () => {
    const { ends, after } = await tweened(
      'tween="position" tween-to="4 0 0" tween-repeat="loop" bob="1"',
    );
    expectNear(after(90, 'position'), [2, -1, 0]);
    expect(ends).to.have.length(0);
  });

  it('turns the short way, unless both ends are written', async () => {
    const short = await tweened('tween="rotation" tween-to="0 270 0"');
    expectNear(short.after(30, 'rotation'), [0, -45, 0]);
    const long = await tweened('tween="rotation" tween-from="0 0 0" tween-to="40 270 60"');
    expectNear(long.after(30, 'rotation'), [20, 135, 30]);
  });

  it('tells a tag’s own colour from a component’s', async () => {
    const own = await tweened('light tween="color" tween-to="black"');
    expect([own.after(30, 'color'), own.element.lightColor]).to.deep.equal(['#bcbcbc', '#ffffff']);
    const other = await tweened('light tween="light-color" tween-to="red"');
    expect([other.after(60, 'lightColor'), other.element.color]).to.deep.equal([
      '#ff0000',
      '#ffffff',
    ]);
  });

  for (const [attributes, phrase] of [
    ['tween="colour" tween-to="red"', 'Did you mean "color"?'],
    ['tween="shape" tween-to="box"', 'not a number'],
    ['tween="opacity"', 'needs a tween-to'],
    ['tween="opacity" tween-to="2"', 'from 0 to 1'],
  ]) {
    it(`warns of ${attributes}`, async () => {
      const { after } = await tweened(attributes);
      expect(after(5, 'opacity')).to.equal(1);
      expectProblem('invalid-tween', phrase);
    });
  }
});
