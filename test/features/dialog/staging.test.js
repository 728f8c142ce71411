import { executeServerCommand, resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { project } from '../../../src/features/dialog/views/projection.ts';
import { Stage } from '../../../src/runtime/stage.ts';
import { listen } from '../../support/files.js';
import { centreOf } from '../../support/page.js';
import { eyeOf, probe } from '../../support/probe.js';
import { expectNear, expectProblem } from '../../support/world.js';
import { plugGamepad } from '../input/gamepad.js';
import { FLOOR } from '../physics/scenery.js';
import { holding, STANDING, tap, thirdPerson } from '../player/play.js';
import { dialogTag, readOn, ROOMY, stage } from './talking.js';

async function meet(ink, attributes = '', more = '') {
  const fox = `<game-mesh id="fox" size="0.6 1.8 0.6" position="0 0.9 -5">${dialogTag(attributes)}</game-mesh>`;
  const parts = await stage(ink, FLOOR + thirdPerson() + fox + more, ROOMY);
  parts.world.focus();
  parts.world.step(15);
  parts.dialog.start();
  return { ...parts, hero: parts.world.querySelector('#hero') };
}

const distance = (a, b) => Math.hypot(...a.map((part, i) => part - b[i]));

/** From 0 to 1 across the picture. */
function acrossOf(world, point) {
  const size = { width: 480, height: 270 };
  const spot = probe(world, (ecs) => project({}, point, ecs.resources.get(Stage), size));
  expect(spot.isInView && spot.y > 0).to.equal(true);
  return spot.x / size.width;
}

describe('the player in a dialogue', () => {
  afterEach(() => resetMouse());

  it('neither walks nor jumps, not even on the press that ends it, and faces the speaker', async () => {
    const { world, dialog, hero } = await meet('One\nTwo');
    dialog.parentElement.position = [-5, 0.9, 0];
    await holding(['KeyW'], () => world.step(20));
    for (let i = 0; i < 2; i++) {
      await tap('Space');
      world.step(10);
    }
    expect(dialog.done).to.equal(true);
    expectNear(hero.position, [0, STANDING, 0], 0.01);
    expect(hero.rotation[1]).to.be.closeTo(90, 0.1);
    await tap('Space');
    world.step(10);
    expect(hero.state).to.equal('jumping');
  });

  it('gets its locked pointer back, and keeps the keys', async () => {
    const { world, dialog } = await meet('One\nTwo');
    const lockChange = () =>
      new Promise((resolve) =>
        document.addEventListener('pointerlockchange', resolve, { once: true }),
      );
    dialog.stop();
    world.step();
    await Promise.all([lockChange(), sendMouse({ type: 'click', position: [5, 5] })]);
    world.step();
    dialog.start();
    await Promise.all([lockChange(), world.step()]);
    expect(document.pointerLockElement).to.equal(null);
    await tap('Space');
    world.step();
    expect(dialog.text).to.equal('Two');
  });

  it('walks on through a passive one, which leaves the view alone', async () => {
    const { world, dialog, hero } = await meet('One', 'passive');
    await holding(['KeyW', 'Enter'], () => world.step(30));
    expect(hero.position[2]).to.be.below(-1);
    expect([dialog.text, eyeOf(world)[0]]).to.deep.equal(['One', 0]);
  });
});

describe('the dialogue camera', () => {
  it('blends to a shot of all who take part, widens for more, and blends back', async () => {
    const owl = '<game-mesh id="owl" position="0 1 -20"></game-mesh>';
    const { world, dialog, hero } = await meet('One\nTwo # speaker: owl', '', owl);
    const path = [eyeOf(world)];
    for (let tick = 0; tick < 60; tick++) path.push((world.step(), eyeOf(world)));
    const whole = distance(path[0], path.at(-1));
    expect(whole).to.be.above(3);
    path.slice(1).forEach((eye, i) => expect(distance(eye, path[i])).to.be.below(whole / 20));
    const [near, far] = [hero, dialog.parentElement].map(({ position }) =>
      acrossOf(world, position),
    );
    expect(Math.abs(near - far)).to.be.within(0.3, 0.8);
    expect((near + far) / 2).to.be.closeTo(0.5, 0.06);

    dialog.advance();
    world.step(120);
    expect(Math.abs(acrossOf(world, hero.position) - acrossOf(world, [0, 1, -20]))).to.be.above(
      0.5,
    );
    dialog.advance();
    world.step(24);
    expect(distance(eyeOf(world), path[0])).to.be.above(1);
    world.step(30);
    expectNear(eyeOf(world), path[0], 0.01);
  });

  it('frames the cast where it is by now, however many ticks a frame has', async () => {
    const { world, dialog, hero } = await meet('One');
    dialog.parentElement.position = [-9, 0.9, 0];
    dialog.start();
    world.step(200);
    const across = [hero, dialog.parentElement].map(({ position }) => acrossOf(world, position));
    expect((across[0] + across[1]) / 2).to.be.closeTo(0.5, 0.1);
  });

  it('takes the side that no wall blocks', async () => {
    for (const x of [2, -2]) {
      const wall = `<game-mesh size="0.2 9 30" position="${x} 0 0" body="fixed"></game-mesh>`;
      const { world } = await meet('One', '', wall);
      world.step(60);
      expect(eyeOf(world)[0] / x).to.be.below(-1);
    }
  });

  it('gives way to a switch of camera', async () => {
    const cameras =
      '<game-camera follow="#hero"></game-camera><game-camera id="high" position="0 9 0"></game-camera>';
    const { world } = await meet('One', '', cameras);
    world.step(60);
    world.querySelector('#high').activate();
    world.step(60);
    expectNear(eyeOf(world), [0, 9, 0]);
  });
});

describe('a parry line', () => {
  // No text lies between the throw and the branch, where Ink would read ahead.
  const DUEL = `VAR parry = ""\nCatch! # parry: left\n{parry == "": -> END}\n+ {parry != ""} [{parry}] -> END`;
  /** The projectile sets off after 36 ticks, 4.5 m away, and covers 0.1 m in each. */
  const duel = (ink = DUEL) => meet(ink, 'parry-speed="6" parry-radius="2"');
  const IN_REACH = 36 + 32;

  it('is parried by its action within the radius, and the story branches on that', async () => {
    const { world, dialog, find } = await duel();
    const heard = listen(world, 'parry');
    dialog.advance();
    world.step(50);
    expect([dialog.choices, find('.mark').textContent, find('.near')]).to.deep.equal([
      [],
      'J',
      null,
    ]);
    const { entities } = world.stats;
    world.step(IN_REACH - 50);
    expect(find('.near')).to.equal(find('.mark'));
    await tap('KeyJ');
    world.step();
    expect([dialog.choices, world.vars.parry]).to.deep.equal([['parried'], 'parried']);
    expect(heard).to.deep.equal([['parry', { action: 'parry-left', outcome: 'parried' }]]);
    expect(world.stats.entities).to.equal(entities - 1);
  });

  it('hits a player who presses too early, or the wrong key', async () => {
    const { world, dialog } = await duel();
    world.step(50);
    await tap('KeyJ');
    world.step(IN_REACH - 50);
    for (const key of ['KeyI', 'KeyL', 'Space']) await tap(key);
    world.step();
    dialog.parrySpeed = 1000;
    world.step();
    expect(dialog.choices).to.deep.equal(['hit']);
  });

  it('is evaded by a player who steps aside', async () => {
    const { world, dialog } = await duel();
    world.step(40);
    await holding(['KeyW'], () => world.step(25));
    world.step(60);
    expect(dialog.choices).to.deep.equal(['evaded']);
  });

  it('is parried by touch and by gamepad', async () => {
    const { world, dialog, find } = await duel();
    world.step(IN_REACH);
    const [x, y] = centreOf(find('[aria-label="Parry left"]'));
    await executeServerCommand('touch', { type: 'touchStart', touchPoints: [{ x, y }] });
    await executeServerCommand('touch', { type: 'touchEnd', touchPoints: [] });
    world.step();
    expect(dialog.choices).to.deep.equal(['parried']);
    dialog.start();
    world.step(IN_REACH);
    plugGamepad().buttons[4].value = 1;
    world.step();
    expect(dialog.choices).to.deep.equal(['parried']);
  });

  it('is thrown again after a restore, once', async () => {
    const { world, dialog } = await duel();
    world.step(IN_REACH);
    const { entities } = world.stats;
    await world.restore(world.save());
    world.step(20);
    expect([dialog.text, world.stats.entities]).to.deep.equal(['Catch!', entities]);
    world.step(60);
    expect(dialog.choices).to.deep.equal(['hit']);
  });

  it('warns of an unknown action, and of a story with no variable for the outcome', async () => {
    (await duel('VAR parry = ""\nHa # parry: down')).world.step();
    expectProblem('story-warning', 'parry: down', 'left, up');
    (await duel('Ha # parry')).world.step();
    expectProblem('story-warning', 'VAR parry');
  });
});

describe('the example in the manual', () => {
  it('starts from its trigger, and opens its gate to a parry', async () => {
    const page = await (await fetch('/docs/dialogue.md')).text();
    const html = /<game-world>(.*?)<\/game-world>/s.exec(page)[1].replace('keeper.ink', 'SRC');
    const { world, dialog, find } = await stage(/```ink\n(.*?)```/s.exec(page)[1], html, ROOMY);
    world.focus();
    await holding(['KeyW'], () => world.step(120));
    expect(dialog.choices).to.deep.equal(['Offer two coins', 'Stand your ground', 'Leave']);
    await tap('Digit2');
    while (!find('.near') && !world.vars.parry) world.step(2);
    await tap('KeyJ');
    world.step();
    expect(readOn(dialog).join(' ')).to.equal('Ha! Well caught. Go on through.');
    world.step();
    expect(world.querySelector('#gate')).to.equal(null);
  });
});
