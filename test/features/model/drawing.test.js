import { expect } from 'chai';
import { screenshot } from '../../support/pixels.js';
import { onEachRenderer } from '../../support/world.js';
import {
  BLACK,
  BLUE,
  everyCorner,
  expectView,
  Fixture,
  flatScene,
  GREEN,
  RED,
  view,
} from './fixtures.js';

const tag = (gltf, attributes = '') =>
  `<game-model src="${gltf.url()}" ${attributes}></game-model>`;

/** A white wall, and a green lamp whose light a small square blocks at the origin. */
function room() {
  const gltf = new Fixture();
  const material = gltf.add('materials', { pbrMetallicRoughness: { metallicFactor: 0 } });
  const attributes = { NORMAL: gltf.accessor(everyCorner([0, 0, 1])) };
  gltf.square({ scale: [8, 4, 1] }, { material, attributes });
  gltf.square({ translation: [2, 0, 2] });
  const rotation = [0, Math.sin(Math.PI / 8), 0, Math.cos(Math.PI / 8)];
  gltf.light({ type: 'directional', color: [0, 1, 0], intensity: 8 }, { rotation });
  return gltf;
}

describe('a model on screen', () => {
  onEachRenderer((draw) => {
    it('follows its entity, hides with it and leaves with it', async () => {
      const gltf = new Fixture();
      gltf.add('nodes', { translation: [1, 0, 0], children: [gltf.square({ scale: [1, 3, 1] })] });
      const world = await draw(flatScene(tag(gltf)));
      const model = world.querySelector('game-model');
      await expectView(world, 0, [1, 1, RED], [0, 0, BLACK]);
      model.hidden = true;
      model.position = [-3, 0, 0];
      await expectView(world, 0, [1, 1, BLACK], [-2, 1, BLACK]);
      model.hidden = false;
      await expectView(world, 0, [1, 1, BLACK], [-2, 1, RED]);
      model.remove();
      await expectView(world, 0, [-2, 1, BLACK]);
    });

    it('wears a variant, each copy its own', async () => {
      const gltf = new Fixture();
      const mappings = [GREEN, BLUE].map((c, i) => ({ material: gltf.unlit(c), variants: [i] }));
      gltf.square({}, { extensions: { KHR_materials_variants: { mappings } } });
      const variants = [{ name: 'Leaf' }, { name: 'Sea' }];
      gltf.json.extensions = { KHR_materials_variants: { variants } };
      const world = await draw(
        flatScene(tag(gltf, 'variant="Leaf"') + tag(gltf, 'position="2 0 0"')),
      );
      await expectView(world, 0, [0, 0, GREEN], [2, 0, RED]);
      const [first, second] = world.querySelectorAll('game-model');
      first.removeAttribute('variant');
      second.variant = 'Sea';
      await expectView(world, 0, [0, 0, RED], [2, 0, BLUE]);
    });

    it('shows the default scene, or one chosen by name or number', async () => {
      const gltf = new Fixture();
      for (const [name, x] of Object.entries({ Left: -2, Middle: 0, Right: 2 })) {
        gltf.add('scenes', { name, nodes: [gltf.square({ translation: [x, 0, 0] })] });
      }
      gltf.json.scene = 1;
      const world = await draw(flatScene(tag(gltf)));
      await expectView(world, 0, [-2, 0, BLACK], [0, 0, RED], [2, 0, BLACK]);
      world.querySelector('game-model').scene = 'Right';
      await expectView(world, 0, [0, 0, BLACK], [2, 0, RED]);
      world.querySelector('game-model').scene = '0';
      await expectView(world, 0, [-2, 0, RED], [2, 0, BLACK]);
    });

    it('draws the instances of a node within it', async () => {
      const gltf = new Fixture();
      const attributes = { TRANSLATION: gltf.accessor([-1, 0, 0, 1, 0, 0]) };
      gltf.square({ scale: [2, 1, 1], extensions: { EXT_mesh_gpu_instancing: { attributes } } });
      const world = await draw(flatScene(tag(gltf, 'position="0 1 0"')));
      await expectView(world, 0, [-2.7, 1, RED], [0, 1, BLACK], [2.7, 1, RED]);
    });

    it('rests with its joints where the file has them, and its default morph weights', async () => {
      const gltf = new Fixture();
      const joint = gltf.add('nodes', { translation: [2, 0, 0] });
      gltf.skinnedSquare(joint, { translation: [-9, 0, 0] });
      gltf.square({ weights: [0.5], translation: [-2, 0, 0] }, gltf.shiftedBy([0, 3, 0]));
      const world = await draw(flatScene(tag(gltf)));
      await expectView(world, 0, [2, 0, RED], [0, 0, BLACK], [-2, 1.5, RED], [-2, 0, BLACK]);
    });

    it('keeps the front of a skin that its joints mirror', async () => {
      const gltf = new Fixture();
      gltf.skinnedSquare(gltf.add('nodes', { translation: [2, 0, 0], scale: [-1, 1, 1] }));
      await expectView(await draw(flatScene(tag(gltf))), 0, [2, 0, RED], [-2, 0, BLACK]);
    });

    it('is framed in its pose when the scene has no camera', async () => {
      const gltf = new Fixture();
      const joint = gltf.add('nodes', {});
      gltf.skinnedSquare(joint);
      gltf.slide('Away', joint, [50, 20, 0]);
      const world = await draw(
        `<game-scene background="black">${tag(gltf, 'animation')}</game-scene>`,
      );
      const picture = await screenshot(world);
      expect(picture.at(0.5, 0.5)).to.eql(RED);
      expect(picture.share((red) => red > 128)).to.be.within(0.1, 0.5);
    });

    it('is lit by its own lights, in place of the sun', async () => {
      const world = await draw(flatScene(tag(room())));
      const model = world.querySelector('game-model');
      await expectView(world, 0, [0, 0, GREEN], [-3, 0, GREEN]);
      model.lights = 'shadows';
      await view(world);
      await expectView(world, 0, [0, 0, BLACK], [-3, 0, GREEN]);
      model.lightsIntensity = 0;
      await expectView(world, 0, [-3, 0, BLACK]);
      model.lights = 'off';
      expect((await view(world))(-3, 0)[0], 'the sun is back').to.be.above(100);
    });
  });
});
