import { expect } from 'chai';
import { Markup } from '../../../src/engine.ts';
import { probe } from '../../support/probe.js';
import { expectNear, expectProblem } from '../../support/world.js';
import { mesh, record, stage } from '../physics/scenery.js';

const joint = (attributes) => `<game-joint id="joint" ${attributes}></game-joint>`;
/** A metre cube at (1, 0, 0), with a joint in it. */
const box = (attributes, own = '') =>
  mesh(`id="box" position="1 0 0" body="dynamic" body-mass="10" ${own}`, joint(attributes));
const HINGE = 'type="hinge" position="-1 0 0"';
const swungBy = (degrees) => [
  Math.cos((degrees * Math.PI) / 180),
  0,
  -Math.sin((degrees * Math.PI) / 180),
];

describe('a joint', () => {
  it('fixes one body to another, and lets go when that is removed', async () => {
    const crane = mesh('id="crane" position="0 3 0" rotation="0 30 0" body="kinematic"');
    const { world, box: el, crane: arm } = await stage(crane + box('to="#crane"'));
    world.step();
    arm.position = [0, 3, 0.5];
    world.step(60);
    expectNear([...el.position, ...el.rotation], [1, 0, 0.5, 0, 0, 0], 0.1);
    arm.remove();
    world.step(60);
    expect(el.position[1]).to.be.below(-4);
  });

  it('follows its other end as that gains a body, loses its id and gets it back', async () => {
    const crane = '<game-entity id="crane"><game-entity id="hook"></game-entity></game-entity>';
    const { world, box: el, crane: arm, hook } = await stage(crane + box('to="#hook"'));
    world.step(5);
    arm.setAttribute('collider-size', '0.1');
    arm.setAttribute('body', 'kinematic');
    world.step(5);
    arm.position = [0, 0, 0.5];
    world.step(60);
    expectNear(el.position, [1, 0, 0.5], 0.1);
    hook.id = 'spare';
    world.step(30);
    expect(el.position[1]).to.be.below(-1);
    hook.id = 'hook';
    world.step(120);
    expectNear(el.position, [1, 0, 0.5], 0.1);
  });

  it('looks up only the joint that is concerned when a body comes or goes', async () => {
    const pair = (_, i) =>
      mesh(`id="post${i}" position="${i * 2} 2 0" body="fixed"`) +
      mesh(`position="${i * 2} 0 0" body="dynamic"`, `<game-joint to="#post${i}"></game-joint>`);
    const { world } = await stage(Array.from({ length: 200 }, pair).join(''));
    world.step(20);
    const markup = probe(world, (ecs) => ecs.resources.get(Markup));
    const resolve = markup.resolve.bind(markup);
    let lookups = 0;
    markup.resolve = (...values) => (lookups++, resolve(...values));
    const [last, weight] = [world.querySelector('#post199'), world.querySelector('#post199 + *')];
    last.insertAdjacentHTML('beforebegin', mesh('position="0 9 0" body="dynamic"'));
    last.remove();
    world.step();
    expect(lookups).to.equal(1);
    expect(weight.position[1]).to.be.below(-0.001);
  });

  it('swings a hinge between its limits, in degrees', async () => {
    const {
      world,
      box: el,
      joint: hinge,
    } = await stage(box(`${HINGE} min="-20" max="60" motor-speed="30"`));
    world.step(60);
    expectNear(el.position, swungBy(30), 0.03);
    world.step(120);
    expectNear(el.position, swungBy(60), 0.02);
    hinge.motorSpeed = -90;
    world.step(120);
    expectNear(el.position, swungBy(-20), 0.02);
    hinge.setAttribute('motor-target', '45');
    world.step(240);
    expectNear(el.position, swungBy(45), 0.02);
  });

  it('keeps a slow motor going', async () => {
    const { world, box: el } = await stage(box('type="hinge" motor-speed="1"'));
    world.step(600);
    expectNear(el.rotation, [0, 10, 0], 0.3);
  });

  it('slides along its axis, as far as its limit and its motor’s force allow', async () => {
    const {
      world,
      box: el,
      joint: slider,
    } = await stage(box('type="slider" min="-2" max="1" motor-speed="1" motor-force="50"'));
    world.step(120);
    expectNear(el.position, [1, -2, 0], 0.02);
    slider.motorForce = 500;
    world.step(240);
    expectNear(el.position, [1, 1, 0], 0.02);
  });

  it('swings freely on a ball, or up to a limit', async () => {
    const { world, box: el } = await stage(box('type="ball" position="-1 0 0"'));
    const path = record(world, 60, () => el.position);
    expectNear(
      path.map((at) => Math.hypot(...at)),
      path.map(() => 1),
      0.02,
    );
    expect(Math.min(...path.map(([x]) => x))).to.be.below(-0.8);
    const limited = await stage(box('type="ball" position="-1 0 0" min="-30" max="30"'));
    limited.world.step(120);
    expectNear(limited.box.position, [0.866, -0.5, 0], 0.03);
  });

  it('stretches a spring by its load, and a rope not at all', async () => {
    const {
      world,
      box: el,
      joint: tie,
    } = await stage(box('type="spring" to="1 2 0" stiffness="196.2" damping="80"'));
    world.step(240);
    expectNear(el.position, [1, -0.5, 0], 0.02);
    Object.assign(tie, { type: 'rope', length: 4 });
    world.step(120);
    expectNear(el.position, [1, -2, 0], 0.02);
  });

  it('remembers where it began, through a new body and a save', async () => {
    const { world, box: el, joint: hinge } = await stage(box(`${HINGE} min="0" motor-target="70"`));
    world.step(120);
    el.removeAttribute('body');
    world.step();
    el.setAttribute('body', 'dynamic');
    world.step(60);
    expectNear(el.position, swungBy(70), 0.02);
    await world.restore(JSON.stringify(world.save()));
    world.step(60);
    expectNear(el.position, swungBy(70), 0.02);
    hinge.motorTarget = -45;
    world.step(120);
    expectNear(el.position, swungBy(0), 0.02);
    hinge.remove();
    world.step(60);
    expect(el.position[1]).to.be.below(-4);
  });

  it('holds a spawned chain of two, and its limits, in a game that is restored elsewhere', async () => {
    const link = (id, x, attributes) =>
      mesh(
        `id="${id}" position="${x} 0 0" size="0.5" body="dynamic"`,
        `<game-joint ${HINGE} stiffness="20000" damping="5000" ${attributes}></game-joint>`,
      );
    const html = `<game-prefab name="arm"><game-entity>
      ${link('upper', 1, 'min="0" motor-target="90"')}${link('lower', 2, 'to="#upper" motor-target="0"')}
    </game-entity></game-prefab>`;
    const first = await stage(html);
    first.world.spawn('arm');
    await first.world.settled();
    first.world.step(180);
    const { world } = await stage(html);
    await world.restore(JSON.stringify(first.world.save()));
    const [upper, lower] = world.querySelectorAll('[prefab] game-mesh');
    world.step(60);
    expectNear([...upper.position, ...lower.position], [0, 0, -1, 0, 0, -2], 0.05);
    upper.firstElementChild.motorTarget = -90;
    world.step(240);
    expectNear([...upper.position, ...lower.position], [1, 0, 0, 2, 0, 0], 0.05);
  });

  it('keeps a rope’s length through a save, and survives a damaged one', async () => {
    const { world, box: el } = await stage(box('type="rope" to="1 2 0"'));
    world.step();
    el.position = [1, 1.5, 0];
    const save = JSON.stringify(world.save());
    await world.restore(save);
    world.step(120);
    expectNear(el.position, [1, 0, 0], 0.02);
    await world.restore(save.replace('"other":[', '"other":[null,'));
    world.step(120);
    expectNear(el.position, [1, 1.5, 0], 0.02);
  });

  for (const [html, code, phrase] of [
    [joint(''), 'invalid-joint', 'not inside'],
    [box('to="#box"'), 'invalid-joint', 'its own body'],
    [box('axis="0 0 0"'), 'invalid-joint', 'no length'],
    [box('min="2" max="1"'), 'invalid-joint', 'min above'],
    [box('to="#boxx"'), 'missing-reference', '#boxx'],
  ]) {
    it(`warns: ${phrase}`, async () => {
      (await stage(html)).world.step(2);
      expectProblem(code, phrase);
    });
  }
});
