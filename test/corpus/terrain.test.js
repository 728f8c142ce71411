import { expect } from 'chai';
import { Relief } from '../../src/features/terrain/components.ts';
import { probe } from '../support/probe.js';
import { isLit, shot } from '../support/shot.js';
import { expectProblem, onEachRenderer } from '../support/world.js';

const paths = (await (await fetch('/corpus/')).json()).filter((path) =>
  /^openexr\/.*\.exr$/.test(path),
);
const DAMAGED = /NanInf|WideFloatRange/;

it('finds the OpenEXR files of the corpus', () => expect(paths.length).to.be.at.least(6));

onEachRenderer((draw) => {
  for (const path of paths) {
    it(`${path} loads as terrain`, async () => {
      const world = await draw(`<game-scene background="black">
        <game-terrain src="/corpus/${path}" body="fixed"></game-terrain></game-scene>`);
      if (DAMAGED.test(path)) expectProblem('heightmap-repaired', path);
      const terrain = world.querySelector('game-terrain');
      const { least, greatest } = probe(
        world,
        (ecs) => ecs.storage(Relief).get(terrain.entity).heightmap,
      );
      terrain.size = [100, 20 / (greatest - least), 100];
      expect((await shot(world)).share(isLit)).to.be.within(0.05, 0.6);

      const [collider] = terrain.colliders;
      const heights = Array.from({ length: 200 }, (_, i) => {
        const [x, z] = [Math.sin(i * 7) * 49.5, Math.cos(i * 3) * 49.5];
        const found =
          90 - collider.castRay({ origin: { x, y: 90, z }, dir: { x: 0, y: -1, z: 0 } }, 200, true);
        expect(terrain.heightAt(x, z)).to.be.closeTo(found, 0.01);
        return found;
      });
      expect(new Set(heights).size).to.be.above(2);
    });
  }
});
