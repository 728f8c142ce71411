import { expect } from 'chai';
import { defineStateMachine, field } from '../../../src/engine.ts';
import { expectProblem } from '../../support/world.js';
import { stage } from '../physics/scenery.js';
import { listen } from '../player/play.js';

const log = [];
const logging = (state) => ({
  enter: () => log.push(`enter ${state}`),
  exit: () => log.push(`exit ${state}`),
});

defineStateMachine({
  name: 'gate',
  fields: { wait: field.number({ default: 1 }), ticks: field.number(), frames: field.number() },
  states: {
    shut: logging('shut'),
    open: {
      ...logging('open'),
      tick: ({ data }) => data.ticks++,
      frame: ({ data }) => data.frames++,
    },
    broken: {
      tick() {
        throw new Error('It creaks.');
      },
    },
  },
  transitions: [
    { from: 'shut', to: 'open', when: ({ vars }) => vars.key === true },
    { to: 'shut', when: ({ time, data }) => time >= data.wait },
  ],
});

const gate = (attributes = 'gate') => stage(`<game-mesh id="door" ${attributes}></game-mesh>`);

describe('defineStateMachine', () => {
  beforeEach(() => (log.length = 0));

  it('takes guarded transitions, runs hooks, and counts the time in a state', async () => {
    const { world, door } = await gate('gate gate-wait="0.5"');
    const changes = listen(world, 'game-statechange');
    world.step(90);
    expect([door.gate, door.gateTime]).to.deep.equal(['shut', 1.5]);
    world.vars.key = true;
    world.step(20);
    world.vars.key = false;
    world.step(10);
    expect([door.gate, door.gateTicks, door.gateFrames]).to.deep.equal(['open', 30, 2]);
    world.step();
    expect(log.join()).to.equal('enter shut,exit shut,enter open,exit open,enter shut');
    expect(changes).to.deep.equal([
      { machine: 'gate', from: 'shut', to: 'open' },
      { machine: 'gate', from: 'open', to: 'shut' },
    ]);
  });

  it('starts in the state that the attribute names, can be forced, and exits when removed', async () => {
    const { world, door } = await gate('gate="open"');
    world.step(5);
    door.gate = 'shut';
    world.step();
    expect(door.gateTime).to.equal(1 / 60);
    door.remove();
    world.step();
    expect(log.join()).to.equal('enter open,exit open,enter shut,exit shut');
  });

  it('reports a hook that throws once, with its element, and goes on', async () => {
    const { world, door } = await gate('gate="broken"');
    world.step(5);
    expect(expectProblem('hook-failed', '"gate"', 'It creaks.').element === door).to.equal(true);
    world.step(60);
    expect(door.gate).to.equal('shut');
  });

  it('names a state that does not exist', async () => {
    const transitions = [{ to: 'opne', when: () => true }];
    expect(() => defineStateMachine({ name: 'lid', states: { open: {} }, transitions })).to.throw(
      'it has no state "opne". Did you mean "open"?',
    );
    await gate('gate="ajar"');
    expectProblem('invalid-value', 'shut, open or broken');
  });
});
