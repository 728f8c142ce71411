import { expect } from 'chai';
import { DebugView } from '../../../src/features/debug/components.ts';
import { expectColor } from '../../support/pixels.js';
import { probe } from '../../support/probe.js';
import { isLit, shot } from '../../support/shot.js';
import { expectProblem, mount, onEachRenderer } from '../../support/world.js';
import { CAMERA, movedSquare, placeOf, shareNear } from './fixtures.js';

const scene = (view, html) =>
  `<game-scene background="black" debug-view="${view}">${CAMERA}${html}</game-scene>`;
const isWhite = (r, g, b) => Math.min(r, g, b) > 240;

function show(world, view) {
  world.firstChild.debugView = view;
  return shot(world);
}

describe('debug-view', () => {
  it('names the view for features that draw one, and warns of an unknown one', async () => {
    const world = await mount(scene('snow-light', ''));
    expect(probe(world, (ecs) => ecs.resources.get(DebugView).mode)).to.equal('snow-light');
    world.firstChild.debugView = 'normal';
    await world.settled();
    expectProblem('invalid-value', 'Did you mean "normals"?');
  });

  onEachRenderer((draw) => {
    it('paints normals, UVs and depth, on glass too, and leaves no trace', async () => {
      const world = await draw(
        scene(
          'none',
          `<game-mesh size="2 2 0.01" color="red"></game-mesh>
          <game-mesh position="-4 0 -4" size="2 2 0.01" rotation="0 30 0" opacity="0.2"></game-mesh>`,
        ),
      );
      const before = await shot(world);
      const normals = await show(world, 'normals');
      expectColor(normals.at(0.5, 0.5), [128, 128, 255]);
      expectColor(normals.at(...placeOf(-2, 0)), [191, 128, 238]);
      await show(world, 'none');
      const { gpuBytes } = world.stats;
      const uvs = await show(world, 'uvs');
      expectColor(uvs.at(...placeOf(0.5, 0.5)), [191, 64], 8);
      expectColor(uvs.at(...placeOf(-0.5, -0.5)), [64, 191], 8);
      const depth = await show(world, 'depth');
      expect(depth.at(0.5, 0.5)[0]).to.be.above(230);
      expect(depth.at(...placeOf(-2, 0))[0]).to.be.within(20, 80);
      expectColor(depth.at(0.9, 0.1), [0, 0, 0]);
      await show(world, 'wireframe');
      expect((await show(world, 'none')).differenceFrom(before)).to.equal(0);
      expect(world.stats.gpuBytes).to.equal(gpuBytes);
    });

    it('follows skins and morphs, and hides the lines behind a surface', async () => {
      const world = await draw(
        scene(
          'normals',
          `<game-model position="0 1 0" src="${movedSquare('skin')}"></game-model>
          <game-model position="0 -1 0" src="${movedSquare('morph')}"></game-model>
          <game-mesh position="-2 0 0" size="2 2 0.01"></game-mesh>
          <game-mesh position="-3 0.8 -1" size="0.3 0.3 0.3" shape="sphere"></game-mesh>
          <game-mesh position="-2 0.8 -1" size="0.3 0.3 0.3" shape="sphere"></game-mesh>`,
        ),
      );
      const normals = await shot(world);
      const wires = await show(world, 'wireframe');
      for (const y of [1, -1]) {
        expectColor(normals.at(...placeOf(2, y)), [128, 128, 255]);
        expect(shareNear(wires, 2, y, 0.4, isWhite), 'the diagonal').to.be.within(0.05, 0.3);
        for (const each of [normals, wires]) expect(shareNear(each, 0, y, 1.2, isLit)).to.equal(0);
      }
      // The square's diagonal may cross one of the two, but neither shows as a ball of lines.
      for (const x of [-2.4, -1.6])
        expect(shareNear(wires, x, 0.64, 0.2, isWhite)).to.be.below(0.4);
    });

    it('draws colliders over the picture, as they move', async () => {
      const world = await draw(
        scene(
          'colliders',
          `<game-mesh size="9 9 0.1" position="0 0 1" color="#000080" unlit></game-mesh>
          <game-entity position="2 1 0" body="dynamic" collider="sphere"></game-entity>`,
        ),
      );
      const isLine = (r, g) => r + g > 150;
      const first = await shot(world);
      expectColor(first.at(0.1, 0.5), [0, 0, 128]);
      expect(shareNear(first, 2, 1, 1.2, isLine)).to.be.above(0.05);
      expect(shareNear(first, 2, -1, 1.2, isLine)).to.equal(0);
      world.step(38);
      const fallen = await shot(world);
      expect(shareNear(fallen, 2, 1, 1.2, isLine)).to.equal(0);
      expect(shareNear(fallen, 2, -1, 1.2, isLine)).to.be.above(0.05);
    });

    it('shows the shadow maps that are in use', async () => {
      const world = await draw(
        scene(
          'shadow-maps',
          `<game-light type="spot" position="0 3 0" rotation="-90 0 0" shadows></game-light>
          <game-mesh shape="sphere" position="0 1 0"></game-mesh>`,
        ),
      );
      const one = await shot(world);
      const [r, g, b] = one.at(15 / 160, 75 / 90);
      expect([r > 150, g, b], 'the ball').to.deep.equal([true, r, r]);
      expectColor(one.at(3 / 160, 87 / 90), [0, 13, 51]);
      expectColor(one.at(45 / 160, 75 / 90), [0, 0, 0]);
      world.querySelector('game-light').shadows = false;
      expectColor((await shot(world)).at(15 / 160, 75 / 90), [0, 0, 0]);
    });
  });
});
