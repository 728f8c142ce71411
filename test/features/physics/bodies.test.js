import { expect } from 'chai';
import { Simulation } from '../../../src/features/physics/components.ts';
import { probe, worldPosition } from '../../support/probe.js';
import { expectNear, mount, nextTask } from '../../support/world.js';
import { countMoves, FLOOR, mesh, record, spread, stage, xyz } from './scenery.js';

const crate = (attributes = '') =>
  mesh(`id="crate" body="dynamic" position="0 0.5 0" ${attributes}`);

describe('bodies', () => {
  it('are there before the first step, and fall by gravity', async () => {
    const { world, box } = await stage(mesh('id="box" body position="0 10 0"'));
    expect(box.rigidBody.isDynamic()).to.equal(true);
    expect(box.colliders).to.have.length(1);
    expect(box.position).to.deep.equal([0, 10, 0]);
    world.step(60);
    expectNear(box.position, [0, 10 - 9.81 / 2, 0], 0.05);
  });

  it('are fixed where there is only a collider, and stay solid when hidden', async () => {
    const { world, slab, box } = await stage(
      mesh('id="slab" collider hidden') + mesh('id="box" body hidden position="0 3 0"'),
    );
    world.step(90);
    expect(slab.rigidBody.isFixed()).to.equal(true);
    expect(box.position[1]).to.be.closeTo(1, 0.01);
  });

  it('weigh by their volume, or as told, live', async () => {
    const { world, crate: box } = await stage(crate('size="2"'));
    expect(box.rigidBody.mass()).to.be.closeTo(800, 0.01);
    box.bodyMass = 3;
    await world.settled();
    expect(box.rigidBody.mass()).to.be.closeTo(3, 0.001);
    box.bodyMass = null;
    box.size = 1;
    await world.settled();
    expect(box.rigidBody.mass()).to.be.closeTo(100, 0.01);
  });

  it('bounce by their own restitution', async () => {
    const { world, ball } = await stage(
      FLOOR + mesh('id="ball" shape="sphere" body body-restitution="0.8" position="0 2.5 0"'),
    );
    const heights = record(world, 100, () => ball.position[1] - 0.5);
    expect(Math.max(...heights.slice(45))).to.be.closeTo(2 * 0.8 ** 2, 0.15);
  });

  for (const [friction, distance] of [
    [0, 4],
    [0.5, 1.63],
    [1, 0.82],
  ]) {
    it(`slide ${distance} m at friction ${friction}`, async () => {
      const { world, crate: box } = await stage(
        FLOOR + crate(`size="4 1 4" body-friction="${friction}"`),
      );
      box.rigidBody.setLinvel({ x: 4, y: 0, z: 0 }, true);
      world.step(60);
      expect(box.position[0]).to.be.closeTo(distance, 0.1);
    });
  }

  it('lose speed and spin to damping', async () => {
    const { world, crate: box } = await stage(
      crate('body-linear-damping="1" body-angular-damping="2"'),
      'gravity="0 0 0"',
    );
    box.rigidBody.setLinvel({ x: 1, y: 0, z: 0 }, true);
    box.rigidBody.setAngvel({ x: 0, y: 1, z: 0 }, true);
    world.step(60);
    expect(box.rigidBody.linvel().x).to.be.closeTo(Math.exp(-1), 0.01);
    expect(box.rigidBody.angvel().y).to.be.closeTo(Math.exp(-2), 0.01);
  });

  it('turn only about the axes that are not locked', async () => {
    const { world, crate: box } = await stage(crate('body-lock-rotation-x body-lock-rotation-z'));
    box.rigidBody.applyTorqueImpulse({ x: 9, y: 9, z: 9 }, true);
    world.step(10);
    const turned = box.rotation;
    expectNear([turned[0], turned[2]], [0, 0]);
    expect(turned[1]).to.be.above(3);
    box.setAttribute('body-lock-rotation', '');
    world.step(10);
    expectNear(box.rotation, turned);
  });

  it('sleep unless told not to, and then mark nothing as moved', async () => {
    const { world, crate: box } = await stage(FLOOR + crate('body-never-sleep'));
    world.step(200);
    expect(box.rigidBody.isSleeping()).to.equal(false);
    box.removeAttribute('body-never-sleep');
    world.step(200);
    expect(box.rigidBody.isSleeping()).to.equal(true);
    expect(countMoves(world, 10)).to.equal(0);
  });

  it('keep their handle and their velocity through edits', async () => {
    const { world, crate: box } = await stage(crate(), 'gravity="0 0 0"');
    const { rigidBody } = box;
    rigidBody.setLinvel({ x: 2, y: 0, z: 0 }, true);
    Object.assign(box, { shape: 'sphere', scale: 2, bodyMass: 5, position: [0, 9, 0] });
    world.step(30);
    expect(box.rigidBody).to.equal(rigidBody);
    expectNear(box.position, [1, 9, 0], 0.001);
  });

  it('change type, and go, live', async () => {
    const { world, box } = await stage(mesh('id="box" body="fixed"'));
    box.body = 'dynamic';
    world.step(30);
    const { position, rigidBody } = box;
    expect(position[1]).to.be.below(-1);
    box.body = 'kinematic';
    world.step(30);
    expect(box.position).to.deep.equal(position);
    box.body = null;
    world.step();
    expect([box.rigidBody, box.colliders, rigidBody.isValid()]).to.deep.equal([null, [], false]);
  });

  const disturbances = {
    'their floor is removed': ({ floor }) => floor.remove(),
    'their floor is moved': ({ floor }) => (floor.position = [0, -9, 0]),
    'their floor shrinks': ({ floor }) => (floor.size = [100, 0.2, 100]),
    'gravity changes': ({ scene }) => scene.setAttribute('gravity', '0 5 0'),
  };
  for (const [name, disturb] of Object.entries(disturbances)) {
    it(`wake when ${name}`, async () => {
      const parts = await stage(FLOOR + crate());
      parts.world.step(200);
      expect(parts.crate.rigidBody.isSleeping()).to.equal(true);
      disturb(parts);
      parts.world.step(30);
      expect(Math.abs(parts.crate.position[1] - 0.5)).to.be.above(0.3);
    });
  }

  it('are carried by a kinematic body, which keeps the position it was given', async () => {
    const {
      world,
      lift,
      crate: box,
    } = await stage(mesh('id="lift" body="kinematic" size="9 1 9" position="0 -0.5 0"') + crate());
    world.step(200);
    record(world, 101, (tick) => (lift.position = [tick / 100, tick / 100 - 0.5, 0]));
    world.step();
    expect(lift.position).to.deep.equal([1, 0.5, 0]);
    expectNear(box.position, [1, 1.5, 0], 0.06);
  });

  for (const type of ['dynamic', 'fixed', 'kinematic']) {
    it(`show what a script does to a ${type} Rapier body`, async () => {
      const { world, box } = await stage(mesh(`id="box" body="${type}"`), 'gravity="0 0 0"');
      const { rigidBody } = box;
      world.step(200);
      rigidBody.setTranslation({ x: 1, y: 2, z: 3 }, true);
      world.step();
      expectNear(box.position, [1, 2, 3]);
    });
  }

  it('run in several worlds at once, and are freed with theirs', async () => {
    const [first, second] = await Promise.all([mount(crate()), mount(FLOOR + crate())]);
    const { rigidBody } = first.firstElementChild;
    first.step(30);
    first.remove();
    await nextTask();
    expect(() => rigidBody.translation()).to.throw('null pointer');
    second.step(30);
    expectNear(second.lastElementChild.position, [0, 0.5, 0], 0.01);
  });

  it('refuse a script that still holds them once they are gone, and the rest runs', async () => {
    const { world, floor, crate: box } = await stage(FLOOR + crate());
    const { rigidBody, colliders } = floor;
    floor.remove();
    world.step();
    expect(() => rigidBody.wakeUp()).to.throw('has been removed');
    expect(() => colliders[0].setSensor(true)).to.throw('has been removed');
    world.step(30);
    expect(box.position[1]).to.be.below(0);
  });

  it('bring a Rapier world only to a scene that has one', async () => {
    const { world, box } = await stage(mesh('id="box"'));
    const isSimulated = () => probe(world, (ecs) => ecs.resources.has(Simulation));
    expect(isSimulated()).to.equal(false);
    box.body = 'fixed';
    await world.settled();
    expect(isSimulated()).to.equal(true);
  });

  it('give way to a new entity in the same slot', async () => {
    const { world, scene, crate: old } = await stage(crate());
    const { rigidBody } = old;
    scene.innerHTML = mesh('body="fixed" position="5 0 0"');
    await world.settled();
    expect(rigidBody.isValid()).to.equal(false);
    expect(xyz(scene.firstElementChild.rigidBody.translation())).to.deep.equal([5, 0, 0]);
  });
});

describe('nested bodies', () => {
  for (const scale of ['2', '-2 2 2', '2 -2 -2']) {
    it(`are drawn where they are, under a parent that is moved, turned and scaled by ${scale}`, async () => {
      const { world, box, corner } = await stage(
        `${FLOOR}<game-entity position="3 6 0" rotation="20 50 10" scale="${scale}">
          ${mesh('id="box" body position="1 0 0" rotation="5 15 25"', '<game-entity id="corner" position="0.5 0.5 0.5"></game-entity>')}
        </game-entity>`,
      );
      expectNear(xyz(box.rigidBody.translation()), worldPosition(box));
      world.step(400);
      expectNear(xyz(box.rigidBody.translation()), worldPosition(box));
      expect(worldPosition(box)[1]).to.be.closeTo(1, 0.01);
      // Lying flat, each corner is on the floor or two metres up.
      expect(Math.abs(worldPosition(corner)[1] - 1)).to.be.closeTo(1, 0.01);
    });
  }

  it('go along when their parent is moved', async () => {
    const { world, group, box } = await stage(
      `<game-entity id="group">${mesh('id="box" body="fixed" position="1 0 0"')}</game-entity>`,
    );
    Object.assign(group, { position: [0, 5, 0], rotation: [0, 90, 0] });
    world.step();
    expectNear(xyz(box.rigidBody.translation()), [0, 5, -1]);
    expect(box.position).to.deep.equal([1, 0, 0]);
  });

  it('stay on their floor while their parent body falls', async () => {
    const { world, box } = await stage(
      FLOOR + mesh('body position="70 0 0"', mesh('id="box" body position="-70 0.5 0"')),
    );
    const heights = record(world, 200, () => worldPosition(box)[1]);
    expect(spread(heights)).to.be.below(0.01);
    expect(box.position[1]).to.be.above(40);
  });

  it('do not push the body that they are fixed to', async () => {
    const {
      world,
      crate: box,
      knob,
    } = await stage(
      FLOOR +
        mesh('id="crate" body position="0 2 0"', mesh('id="knob" body="fixed" position="0.6 0 0"')),
    );
    world.step(120);
    expectNear(box.position, [0, 0.5, 0], 0.03);
    expectNear(xyz(knob.rigidBody.translation()), [0.6, 0.5, 0], 0.03);
    box.after(knob);
    knob.position = [0.6, 0.5, 0];
    world.step(60);
    expect(box.position[0]).to.be.below(-0.3);
  });
});
