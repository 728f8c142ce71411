import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { centreOf } from '../../support/page.js';
import { eyeOf, worldPosition } from '../../support/probe.js';
import { expectNear } from '../../support/world.js';
import { dragBy, frame, inspect, press } from './support.js';

const CAMERA = '<game-camera position="0 0 6"></game-camera>';
const head = (ui, handle) => centreOf(ui.one(`[data-handle=${handle}] .head`));

async function grab(html) {
  const ui = await inspect(CAMERA + html);
  await sendMouse({ type: 'click', position: centreOf(ui.surface()) });
  await ui.settled();
  return [ui, window.a];
}

describe('the inspector’s viewport', () => {
  it('selects by a click, and moves along an axis as one step, with snapping', async () => {
    const [ui, a] = await grab('<game-mesh id="a" position="0.1 0 0"></game-mesh>');
    expect(ui.selected()).to.deep.equal(['a']);
    const [x] = head(ui, 'x');
    await dragBy(head(ui, 'x'), [45, 20]);
    expect(a.getAttribute('position')).to.match(/^0\.[89]\d* 0 0$|^1\.\d+ 0 0$/);
    expect(head(ui, 'x')[0], 'the handle stays under the pointer').to.be.closeTo(x + 45, 1.5);
    await press('Control+z');
    expect([a.position, ui.control('Undo').disabled]).to.deep.equal([[0.1, 0, 0], true]);
    await ui.click('Snap');
    await dragBy(head(ui, 'x'), [45, 0]);
    expect(a.getAttribute('position')).to.equal('1 0 0');
  });

  it('moves in local axes, and in the scene’s inside a turned parent', async () => {
    const [ui, a] = await grab(
      `<game-entity rotation="0 0 90" scale="2"><game-mesh id="a"></game-mesh></game-entity>`,
    );
    await ui.click('Snap');
    await dragBy(head(ui, 'x'), [50, 0]);
    expect(a.getAttribute('position')).to.equal('0 -0.5 0');
    await ui.click('Local axes');
    await dragBy(head(ui, 'x'), [0, -50]);
    expectNear(worldPosition(a), [1, 1, 0]);
  });

  it('rotates and scales, and Escape takes a drag back', async () => {
    const [ui, a] = await grab('<game-mesh id="a"></game-mesh>');
    const [x, y] = centreOf(ui.surface());
    await ui.click('Snap');
    await press('e');
    await dragBy([x + 56, y - 56], [-112, 0]);
    expect(a.getAttribute('rotation')).to.equal('0 0 90');
    await press('r');
    await dragBy(head(ui, 'x'), [0, -88]);
    expect(a.getAttribute('scale')).to.equal('2 1 1');
    await dragBy([x, y], [40, -40], () => press('Escape'));
    expect([a.scale, ui.selected()]).to.deep.equal([[2, 1, 1], ['a']]);
  });

  it('writes nothing of a fall when a fallen body is moved', async () => {
    const ui = await inspect(`${CAMERA}<game-mesh id="a" body position="0 1.3 0"></game-mesh>`);
    ui.world.step(30);
    const fallen = window.a.position[1];
    await ui.select('a');
    await ui.click('Snap');
    await dragBy(head(ui, 'x'), [50, 0]);
    expect([window.a.getAttribute('position'), window.a.position]).to.deep.equal([
      '1 1.3 0',
      [1, fallen, 0],
    ]);
    await ui.click('Undo');
    expect(window.a.position).to.deep.equal([0, fallen, 0]);
  });

  it('has a camera of its own that frames the selection, and gives the view back', async () => {
    const ui = await inspect(`${CAMERA}<game-mesh id="a" position="40 5 0"></game-mesh>`);
    await ui.select('a');
    ui.surface().focus();
    await press('f');
    await dragBy(
      centreOf(ui.surface()).map((at) => at - 70),
      [60, 30],
    );
    const [x, y, z] = eyeOf(ui.world);
    expect(Math.hypot(x - 40, y - 5, z)).to.be.within(2, 4);
    expect(x).to.be.below(39.5);
    expectNear(head(ui, 'all'), centreOf(ui.surface()), 1);
    expect(await ui.markup()).to.include(CAMERA);
    ui.world.inspector = false;
    await frame();
    expect(eyeOf(ui.world)).to.deep.equal([0, 0, 6]);
  });

  it('shows a debug view without writing it', async () => {
    const ui = await inspect('<game-scene></game-scene>');
    await ui.enter('Debug view', 'normals');
    await ui.click('Reset');
    const scene = ui.world.firstElementChild;
    expect([scene.debugView, await ui.markup()]).to.deep.equal([
      'normals',
      ['<game-scene></game-scene>'],
    ]);
    ui.world.inspector = false;
    expect(scene.debugView).to.equal('none');
  });
});
