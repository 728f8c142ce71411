import { ShapeType } from '@dimforge/rapier3d-compat';
import { expect } from 'chai';
import fc from 'fast-check';
import { Transform, entityIndex } from '../../../src/engine.ts';
import { probe } from '../../support/probe.js';
import { expectNear, expectProblem, takeProblems, urlOf } from '../../support/world.js';
import { FLOOR, mesh, modelOf, PYRAMID, record, spread, stage, tiles, xyz } from './scenery.js';

const model = (attributes, src = PYRAMID) =>
  `<game-model id="it" src="${src}" ${attributes}></game-model>`;
const subject = (attributes) => mesh(`id="it" ${attributes}`);

/** How far a collider reaches in the scene: least x, y, z, then greatest. */
function reachOf({ colliders: [collider] }) {
  return [-1, 1].flatMap((side) =>
    ['x', 'y', 'z'].map((axis) => {
      const far = { ...collider.translation(), [axis]: side * 300 };
      return collider.projectPoint(far, true).point[axis];
    }),
  );
}

const centred = (x, y, z) => [-x, -y, -z, x, y, z].map((extent) => extent / 2);

describe('a collider', () => {
  // prettier-ignore
  const cases = [
    [subject('body size="1 2 3"'), 'Cuboid', centred(1, 2, 3)],
    [subject('body size="1 2 3" scale="-2 1 1"'), 'Cuboid', centred(2, 2, 3)],
    [subject('body shape="sphere" scale="3"'), 'Ball', centred(3, 3, 3)],
    [subject('body shape="sphere" size="2 1 2"'), 'ConvexPolyhedron', centred(2, 1, 2)],
    [subject('body shape="capsule" size="1 3 1"'), 'Capsule', centred(1, 3, 1)],
    [subject('body shape="capsule" size="1 2 1" scale="1 2 1"'), 'ConvexPolyhedron', centred(1, 4, 1)],
    [subject('body shape="cylinder" scale="2 1 2"'), 'Cylinder', centred(2, 1, 2)],
    [subject('body shape="cylinder" scale="2 1 1"'), 'ConvexPolyhedron', centred(2, 1, 1)],
    [subject('body shape="cone"'), 'Cone', centred(1, 1, 1)],
    [subject('body shape="cone" scale="1 -1 1"'), 'ConvexPolyhedron', centred(1, 1, 1)],
    [subject('body="fixed" shape="plane" size="4"'), 'Cuboid', [-2, -0.1, -2, 2, 0, 2]],
    [subject('collider collider-size="2" collider-offset="1 0 0" scale="-1 1 1"'), 'Cuboid', [-2, -1, -1, 0, 1, 1]],
    ['<game-entity id="it" body></game-entity>', 'Cuboid', centred(1, 1, 1)],
    [model('body="fixed"'), 'TriMesh', [-1, 0, -1, 1, 1, 1]],
    [model('body="kinematic" scale="1 -2 1"'), 'TriMesh', [-1, -2, -1, 1, 0, 1]],
    [model('body'), 'ConvexPolyhedron', [-1, 0, -1, 1, 1, 1]],
    [model('collider="cylinder"'), 'Cylinder', [-1, 0, -1, 1, 1, 1]],
    [model('collider="sphere"'), 'Ball', [-1, -0.5, -1, 1, 1.5, 1]],
    [model('collider="hull" collider-size="4" collider-offset="0 0 0"'), 'ConvexPolyhedron', centred(4, 4, 4)],
  ];
  for (const [html, type, reach] of cases) {
    it(`is a ${type} for ${html.replace(/ (id|src)="[^"]*"|<\/.*/g, '')}`, async () => {
      const { it: element } = await stage(html);
      expect(ShapeType[element.colliders[0].shapeType()]).to.equal(type);
      expectNear(reachOf(element), reach, 0.02);
    });
  }

  it('follows changes of world scale, size, shape and model', async () => {
    const {
      world,
      group,
      it: element,
    } = await stage(
      `<game-entity id="group">${model('body="fixed" collider="box" rotation="0 90 0"')}</game-entity>`,
    );
    const expectAfter = async (change, reach) => {
      change();
      await world.settled();
      world.step();
      expectNear(reachOf(element), reach, 0.02);
    };
    await expectAfter(() => (group.scale = [3, 1, 1]), [-3, 0, -1, 3, 1, 1]);
    await expectAfter(() => (group.scale = -1), [-1, -1, -1, 1, 0, 1]);
    await expectAfter(() => (element.collider = 'sphere'), [-1, -1.5, -1, 1, 0.5, 1]);
    await expectAfter(() => (element.colliderSize = 4), [-2, -2.5, -2, 2, 1.5, 2]);
    await expectAfter(() => (element.src = modelOf(tiles(2, 2))), [-3, -2, -1, 1, 2, 3]);
  });

  for (const type of ['fixed', 'kinematic']) {
    it(`of a ${type} plane stops a small, fast ball`, async () => {
      const heights = [10, 20, 30, 40, 50];
      const balls = heights.map((y, x) =>
        mesh(`shape="sphere" size="0.1" body position="${x} ${y} 0"`),
      );
      const { world } = await stage(
        mesh(`shape="plane" size="20" body="${type}"`) + balls.join(''),
      );
      world.step(300);
      const ends = [...world.querySelectorAll('[shape=sphere]')].map((ball) => ball.position[1]);
      expectNear(ends, Array(5).fill(0.05), 0.01);
    });
  }

  it('of triangles lets a ball roll over seams, mirrored nodes and slivers', async () => {
    const corners = [
      ...tiles(10, 2),
      ...[1, 0, 1, 1, 0, 1, 2, 0, 1],
      ...[0, 0, 1, 1, 0, 1, 2, 0, 1],
    ];
    const { world, ball } = await stage(
      model('body="fixed"', modelOf(corners, [{}, { scale: [-1, 1, 1] }])) +
        mesh('id="ball" shape="sphere" size="0.4" body body-friction="0" position="-9 0.2 0.9"'),
    );
    world.step(10);
    ball.rigidBody.setLinvel({ x: 8, y: 0, z: 0.1 }, true);
    expect(spread(record(world, 120, () => ball.position[1]))).to.be.below(0.002);
    expectNear(xyz(ball.rigidBody.linvel()), [8, 0, 0.1], 0.02);
  });

  it('of triangles can be dynamic, though they enclose nothing', async () => {
    const { world, it: sheet } = await stage(
      FLOOR + model('body collider="mesh" position="0 1 0"', modelOf(tiles(2, 2))),
    );
    world.step(120);
    expectNear(sheet.position, [0, 0, 0], 0.02);
  });

  it('holds its body still until the model has loaded', async () => {
    const { world, scene } = await stage(FLOOR);
    scene.insertAdjacentHTML(
      'beforeend',
      model('body position="0 3 0"', modelOf(tiles(1, 1), [{}, { translation: [0, 1, 0] }])),
    );
    const late = scene.lastElementChild;
    world.step(30);
    expect([late.position, late.colliders]).to.deep.equal([[0, 3, 0], []]);
    await world.settled();
    world.step(120);
    expectNear(late.position, [0, 0, 0], 0.02);
  });

  it('is left out when its model fails, while the rest runs', async () => {
    const { world, box } = await stage(model('body', urlOf('no model')) + mesh('id="box" body'));
    expect(takeProblems().map(({ severity }) => severity)).to.deep.equal(['error']);
    world.step(30);
    expect(box.position[1]).to.be.below(-1);
  });
});

describe('bad input to physics', () => {
  const cases = [
    [subject('body size="0"'), 'no size', 0],
    [subject('body scale="0"'), 'no size', 0],
    [subject('body size="1e9"'), '1,000 km', 0],
    [subject('body size="1 0 1" position="0 1 0"'), 'flat', 1],
    [model('body position="0 1 0"', modelOf([0, 0, 0, 1, 1, 0, 0, 1, 1])), 'flat', 1],
    [model('body="fixed"', modelOf([0, 0, 0, 1, 0, 0, 2, 0, 0])), 'no size', 0],
  ];
  for (const [html, phrase, colliders] of cases) {
    it(`warns of ${html.replace(/ (id|src)="[^"]*"|<\/.*/g, '')}`, async () => {
      const { world, it: element } = await stage(FLOOR + html);
      expect(expectProblem('invalid-collider', phrase).element).to.equal(element);
      world.step(90);
      expect(element.colliders).to.have.length(colliders);
      expect(element.position[1]).to.be.closeTo(0, 0.6);
    });
  }

  it('refuses a mass of zero', async () => {
    const { it: element } = await stage(subject('body body-mass="0"'));
    expectProblem('invalid-value', 'body-mass');
    expect(element.rigidBody.mass()).to.be.closeTo(100, 0.01);
  });

  it('keeps a NaN that a system writes from Rapier', async () => {
    const { world, it: element } = await stage(subject('body="kinematic" position="1 2 3"'));
    probe(world, (ecs) => {
      ecs.storage(Transform).columns.position[entityIndex(element.entity) * 3] = NaN;
      ecs.storage(Transform).markModified(entityIndex(element.entity));
    });
    world.step(2);
    await world.settled();
    expectProblem('invalid-transform');
    expect(xyz(element.rigidBody.translation())).to.deep.equal([1, 2, 3]);
  });

  it('survives any size, scale, place and mass', async () => {
    const { world, it: element } = await stage(
      `${FLOOR}${subject('body')}${mesh('body position="0 2 0"')}<game-player position="1 1 0"></game-player>`,
    );
    const extent = fc.constantFrom(0, 1e-9, 0.001, 0.3, 1, 1, 1, 7, 1e4, 9e5, 1e9);
    const signed = fc.tuple(extent, fc.constantFrom(1, -1)).map(([a, b]) => a * b);
    const edits = fc.record({
      body: fc.constantFrom('dynamic', 'fixed', 'kinematic'),
      shape: fc.constantFrom('box', 'sphere', 'cylinder', 'cone', 'capsule', 'plane'),
      collider: fc.constantFrom('auto', 'capsule', 'hull', 'mesh'),
      size: fc.tuple(extent, extent, extent),
      scale: fc.tuple(signed, signed, signed),
      position: fc.tuple(signed, signed, signed),
      bodyMass: fc.constantFrom(null, 0.001, 1e9),
    });
    for (const edit of fc.sample(edits, { seed: 2, numRuns: 300 })) {
      Object.assign(element, edit);
      world.step(2);
      const faults = takeProblems().filter(({ severity }) => severity === 'error');
      expect(
        faults.map(({ message }) => message),
        JSON.stringify(edit),
      ).to.deep.equal([]);
      expect(element.position.every(Number.isFinite), JSON.stringify(edit)).to.equal(true);
    }
    await world.settled();
    expect(takeProblems().filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  });
});
