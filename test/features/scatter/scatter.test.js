import { expect } from 'chai';
import { Simulation } from '../../../src/features/physics/components.ts';
import { instancesOf, treeModel } from '../../support/effects.js';
import { heldBack, imageOf, serve } from '../../support/files.js';
import { probe } from '../../support/probe.js';
import { DARK, isLit, shot } from '../../support/shot.js';
import { addToPage, expectProblem, mount, onEachRenderer } from '../../support/world.js';

const trees = (attributes) => `<game-model src="${treeModel()}" ${attributes}></game-model>`;
/** Where the copies stand, if they are not scaled. A trunk's middle is 1 m up, and 0.5 m wide. */
const feetOf = (world) =>
  instancesOf(world)
    .filter(({ copy, axis }) => copy >= 0 && Math.hypot(...axis) < 0.75)
    .map(({ position: [x, y, z] }) => [x, y - 1, z]);
const colliderCount = (world) =>
  probe(world, (ecs) => ecs.resources.get(Simulation).world.colliders.len());
const SLOPE = ['black', '#555', '#aaa', 'white'];

describe('scattering', () => {
  it('stands copies on the terrain once it has loaded, and follows it', async () => {
    const file = heldBack(await imageOf(SLOPE, SLOPE));
    const { folder } = serve({ 'hill.png': file });
    const world = addToPage(`<game-world manual renderer="none">
      <game-terrain src="${folder}hill.png" size="60 9 40" position="100 -3 0"></game-terrain>
      ${trees('scatter="300" scatter-scale="1"')}</game-world>`).firstElementChild;
    await file.asked;
    file.release();
    await world.ready;
    const terrain = world.querySelector('game-terrain');
    for (const centre of [100, -50]) {
      terrain.position = [centre, -3, 0];
      const feet = feetOf(world);
      expect(feet).to.have.length(300);
      for (const [x, y, z] of feet) expect(y).to.be.closeTo(terrain.heightAt(x, z), 1e-3);
      expect(Math.min(...feet.map(([x]) => x))).to.be.closeTo(centre - 30, 2);
      expect(Math.max(...feet.map(([, y]) => y))).to.be.closeTo(6, 0.5);
    }
  });

  it('keeps clearings and paths free, as they come and go', async () => {
    const world = await mount(`${trees('scatter="2000" scatter-scale="1"')}
      <game-entity position="10 0 0" rotation="0 90 0" clearing="2" clearing-path="0 -20, 15 -20"></game-entity>`);
    const onPath = ([x, , z]) =>
      (Math.abs(z) < 2 && Math.abs(x) < 10) || (Math.abs(x + 10) < 2 && z < 0 && z > -15);
    expect(feetOf(world)).to.have.length(2000);
    expect(feetOf(world).filter(onPath)).to.have.length(0);
    world.querySelector('game-entity').clearing = null;
    expect(feetOf(world).filter(onPath).length).to.be.above(70);
  });

  it('shows the copies in place of the model, hides them with it, and gives it back', async () => {
    const world = await mount(trees('scatter="10"'));
    const model = world.querySelector('game-model');
    expect(instancesOf(world)).to.have.length(20);
    model.hidden = true;
    expect(instancesOf(world)).to.have.length(0);
    model.hidden = false;
    model.scatter = 25;
    expect(instancesOf(world)).to.have.length(50);
    model.scatter = null;
    expect(instancesOf(world).map(({ copy }) => copy)).to.deep.equal([-1, -1]);
  });

  it('stops a player and a ball at a trunk, until the copies go', async () => {
    const world = await mount(`<game-terrain></game-terrain>
      ${trees('scatter="1" scatter-area="0" scatter-scale="2" scatter-collider="0.25"')}
      <game-mesh shape="sphere" body position="-3 0.6 0" body-velocity="6 0 0"></game-mesh>
      <game-player mode="third-person" position="0 1 4" chase="#goal"></game-player>
      <game-entity id="goal" position="0 1 -9"></game-entity>`);
    const [model, ball, player] = world.querySelectorAll('game-model, game-mesh, game-player');
    const hit = [];
    ball.addEventListener('game-collide', ({ detail }) => hit.push(detail.other));
    world.step(180);
    expect(player.position[2]).to.be.closeTo(0.8, 0.1);
    expect(ball.position[0]).to.be.below(-0.9);
    expect(hit).to.include(model);
    const before = colliderCount(world);
    model.remove();
    await world.settled();
    world.step(120);
    expect(colliderCount(world)).to.equal(before - 1);
    expect(player.position[2]).to.be.below(-1);
  });

  it('adds nothing to a save, and is the same after a restore', async () => {
    const forest = trees('scatter="5000" scatter-scale="1" scatter-collider="0.2" dissolve-auto');
    const world = await mount(
      `<game-scene><game-terrain body="fixed"></game-terrain>${forest}</game-scene>`,
    );
    world.step(5);
    const feet = feetOf(world);
    const save = await world.save();
    expect(JSON.stringify(save).length).to.be.below(300);
    expect(world.stats.entities).to.be.below(5);
    await world.restore(save);
    expect(feetOf(world)).to.deep.equal(feet);
    expect(colliderCount(world)).to.equal(5001);
  });

  it('says when copies find no room, or there is no model', async () => {
    await mount(trees('scatter="50" scatter-area="4" scatter-spacing="3"'));
    expectProblem('scatter-full', 'of 50 copies', 'spacing');
    await mount('<game-mesh scatter="5"></game-mesh>');
    expectProblem('invalid-value', '<game-model>');
  });
});

onEachRenderer((draw) => {
  it('draws a thousand copies in a few calls, around a clearing', async () => {
    const world = await draw(`<game-scene ${DARK}><game-light intensity="0"></game-light>
      <game-camera position="0 50 0" rotation="-90 0 0" projection="orthographic" view-height="30"></game-camera>
      ${trees('scatter="1000" scatter-area="50 30" clearing="8"')}</game-scene>`);
    const picture = await shot(world);
    expect(picture.share(isLit)).to.be.within(0.35, 0.75);
    for (let x = 0.38; x < 0.62; x += 0.01) expect(isLit(...picture.at(x, 0.5))).to.equal(false);
    expect(world.stats.drawCalls).to.be.below(5);
    expect(world.stats.triangles).to.be.above(23_000);
  });
});
