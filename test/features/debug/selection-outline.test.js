import { expect } from 'chai';
import { selectionOutline } from '../../../src/features/debug/selection-outline.ts';
import { probe } from '../../support/probe.js';
import { shot } from '../../support/shot.js';
import { onEachRenderer } from '../../support/world.js';
import { CAMERA, movedSquare, shareNear } from './fixtures.js';

const isOrange = (r, g, b) => r > 240 && g > 140 && g < 165 && b < 45;
const square = (attributes, html = '') =>
  `<game-mesh size="1 1 0.01" color="blue" unlit ${attributes}>${html}</game-mesh>`;

function select(world, ...ids) {
  const entities = ids.map((id) => world.querySelector(`#${id}`).entity);
  selectionOutline({ world: probe(world, (ecs) => ecs) }, entities);
  return shot(world);
}

/** Whether a line goes all round the 1 m square at a point, and leaves its inside alone. */
function isOutlined(picture, x, y) {
  const sides = [-0.54, 0.54].flatMap((by) => [
    shareNear(picture, x + by, y, 0.2, isOrange),
    shareNear(picture, x, y + by, 0.2, isOrange),
  ]);
  return sides.every((share) => share > 0.15) && shareNear(picture, x, y, 0.8, isOrange) === 0;
}

describe('selectionOutline', () => {
  onEachRenderer((draw) => {
    it('outlines an entity and its descendants through a wall, and nothing else', async () => {
      const world = await draw(`${CAMERA}
        <game-mesh size="9 9 0.1" position="0 0 1" color="green" unlit></game-mesh>
        ${square('id="a" position="-2 1 0"', square('position="0 -2 0" opacity="0.1"'))}
        ${square('id="b" position="2 1 0"')}`);
      const before = await shot(world);
      const markup = world.outerHTML;
      const places = (picture) =>
        [isOutlined(picture, -2, 1), isOutlined(picture, -2, -1), isOutlined(picture, 2, 1)].join();
      expect(places(await select(world, 'a'))).to.equal('true,true,false');
      expect(places(await select(world, 'b'))).to.equal('false,false,true');
      expect(world.outerHTML).to.equal(markup);
      world.querySelector('#b').remove();
      world.insertAdjacentHTML('beforeend', square('position="2 1 0"'));
      expect((await shot(world)).share(isOrange)).to.equal(0);
      expect((await select(world)).differenceFrom(before)).to.equal(0);
    });

    it('follows the skins and morphs of models, over a debug view', async () => {
      const world = await draw(`<game-scene debug-view="depth">${CAMERA}
        <game-model id="a" position="0 1 0" src="${movedSquare('skin')}"></game-model>
        <game-model id="b" position="0 -1 0" src="${movedSquare('morph')}"></game-model>
      </game-scene>`);
      const picture = await select(world, 'a', 'b');
      expect([isOutlined(picture, 2, 1), isOutlined(picture, 2, -1)]).to.deep.equal([true, true]);
      expect(shareNear(picture, 0, 0, 2.5, isOrange)).to.equal(0);
    });
  });
});
