import { expect } from 'chai';
import { Ground } from '../../../src/features/terrain/components.ts';
import { Simulation } from '../../../src/features/physics/components.ts';
import { exr } from '../../assets/images/hdr-files.js';
import { heldBack, imageOf, serve } from '../../support/files.js';
import { probe } from '../../support/probe.js';
import { set } from '../../support/shot.js';
import { expectNear, expectProblem, mount, urlOf } from '../../support/world.js';
import { mapOf, rubble } from './maps.js';

async function terrainOf(attributes, others = '') {
  const world = await mount(`<game-terrain ${attributes}></game-terrain>${others}`);
  return { world, terrain: world.querySelector('game-terrain') };
}

/** Where Rapier finds the ground. */
function castDown(world, x, z) {
  const ray = { origin: { x, y: 100, z }, dir: { x: 0, y: -1, z: 0 } };
  const hit = probe(world, (ecs) => ecs.resources.get(Simulation).world.castRay(ray, 500, true));
  return hit ? 100 - hit.timeOfImpact : NaN;
}

describe('<game-terrain>', () => {
  it('spreads its samples over its size, with the top row at the least z', async () => {
    const src = urlOf(
      exr({
        Z: [
          [0, 1, 2],
          [3, 4, -5],
        ],
      }),
    );
    const { terrain } = await terrainOf(`src="${src}" size="20 2 6" position="100 1 0"`);
    const at = [
      [90, -3],
      [100, -3],
      [110, -3],
      [90, 3],
      [110, 3],
      [95, -3],
    ];
    expectNear(
      at.map(([x, z]) => terrain.heightAt(x, z)),
      [1, 3, 5, 7, -9, 2],
    );
    for (const [x, z] of [
      [89.9, 0],
      [100, 3.1],
      [NaN, 0],
    ])
      expect(terrain.heightAt(x, z)).to.be.NaN;
  });

  it('takes the red channel of a colour OpenEXR file or PNG', async () => {
    const { terrain } = await terrainOf(`src="${urlOf(exr({ B: [[3]], G: [[2]], R: [[1]] }))}"`);
    expect(terrain.heightAt(0, 0)).to.equal(10);
    const png = await terrainOf(`src="${urlOf(await imageOf(['#33f', '#f00']))}"`);
    expectNear([png.terrain.heightAt(-50, 0), png.terrain.heightAt(50, 0)], [2, 10]);
  });

  it('is flat without a file', async () => {
    const { terrain } = await terrainOf('position="0 -2 0"');
    expect(terrain.heightAt(49, -49)).to.equal(-2);
  });

  it('repairs bad samples, and says so', async () => {
    const src = urlOf(
      exr({
        Y: [
          [1, 1],
          [NaN, Infinity],
          [3, -1e30],
        ],
      }),
    );
    const { terrain } = await terrainOf(`src="${src}" size="2 1 2"`);
    expectProblem('heightmap-repaired', '3 of the samples', src);
    expectNear([terrain.heightAt(-1, 0), terrain.heightAt(1, 1)], [2, 1]);
  });

  for (const [content, code, cause] of [
    ['GIF89a', 'unsupported-format', 'OpenEXR or PNG'],
    ['<!doctype html>', 'html-page', 'HTML page'],
    [exr({ Y: [[1, 2]] }).slice(0, 40), 'corrupt-image', 'cut short'],
    [Uint8Array.of(137, 80, 78, 71), 'corrupt-image', 'PNG heightmap'],
  ]) {
    it(`reports a file that it cannot use: ${cause}`, async () => {
      const { terrain } = await terrainOf(`src="${urlOf(content)}"`);
      expect(expectProblem(code, cause).element).to.equal(terrain);
      expect(terrain.heightAt(0, 0)).to.be.NaN;
    });
  }

  it('has a new Ground after each change of samples, size or place, and only then', async () => {
    const file = heldBack(exr({ Y: [[2]] }));
    const { folder } = serve({ 'a.exr': file });
    const { world, terrain } = await terrainOf('');
    const ground = () => probe(world, (ecs) => ecs.storage(Ground).get(terrain.entity));
    const first = ground();
    set(terrain, { color: 'red' });
    world.step(3);
    expect(ground()).to.equal(first);
    set(terrain, { size: '10 1 20', position: '5 0 0' });
    expect([ground().min, ground().max]).to.deep.equal([
      [0, -10],
      [10, 10],
    ]);
    set(terrain, { src: `${folder}a.exr` });
    expect(ground()).to.equal(undefined);
    file.release();
    await world.settled();
    expect(ground().heightAt(1, 1)).to.equal(2);
    terrain.remove();
    await world.settled();
    expect(probe(world, (ecs) => ecs.storage(Ground).count)).to.equal(0);
  });

  it('collides just where heightAt says, however it is placed', async () => {
    const { world, terrain } = await terrainOf(
      `src="${mapOf(13, 7, rubble)}" size="30 2 20"`,
      '<game-mesh body="fixed" position="0 -900 0"></game-mesh>',
    );
    for (const place of [
      {},
      { position: '3 -2 1', rotation: '0 35 0', scale: '1.5 2 1' },
      { rotation: '8 35 -5', size: '30 1 25' },
    ]) {
      set(terrain, place);
      world.step(2);
      for (let i = 0; i < 40; i++) {
        const [x, z] = [Math.sin(i * 7) * 5 + 1, Math.cos(i * 3) * 5];
        expectNear([castDown(world, x, z)], [terrain.heightAt(x, z)], 1e-3);
      }
    }
    terrain.remove();
    world.step(2);
    expect(castDown(world, 0, 0)).to.be.NaN;
  });

  it('warns that a mirrored terrain cannot collide', async () => {
    await terrainOf('scale="-1 1 1" body="fixed"');
    expectProblem('invalid-collider', 'mirrored');
  });

  it('stops a falling body, and lets a ball roll over its seams', async () => {
    const { world } = await terrainOf(
      `src="${mapOf(33, 33, () => 0.1)}" size="32 10 32"`,
      `<game-mesh body="dynamic" position="5 30 5"></game-mesh>
      <game-mesh shape="sphere" body="dynamic" position="-12 1.5 0" body-velocity="6 0 1"></game-mesh>`,
    );
    const [box, ball] = world.querySelectorAll('game-mesh');
    for (let i = 0; i < 20; i++) {
      world.step(10);
      expect(ball.position[1]).to.be.closeTo(1.5, 0.01);
    }
    expect(ball.position[0]).to.be.above(-2);
    world.step(100);
    expect(box.position[1]).to.be.closeTo(1.5, 0.02);
  });
});
