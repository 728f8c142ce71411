import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { defineDeed } from '../../src/engine.ts';
import { listen } from '../support/files.js';
import { addToPage, expectNear, expectProblem, mount, takeProblems } from '../support/world.js';

const on = (attributes) => `<game-on ${attributes}></game-on>`;
const variable = (name, value) => `<game-var name="${name}" value="${value}"></game-var>`;
const N = variable('n', 0);
const ADD = 'do="add" target="n"';
const FLOOR = '<game-mesh body="fixed" size="20 1 20" position="0 -0.5 0"></game-mesh>';

function signal(world, name) {
  world.dispatchEvent(new CustomEvent('game-signal', { detail: { name } }));
}

/** A world in which each `[attributes]` is a rule of `#a` that reacts to the signal "go", after it. */
async function afterDeeds(rules, more = '') {
  const inside = rules.map((attributes) => on(`event="signal" name="go" ${attributes}`)).join('');
  const world = await mount(`<game-entity id="a" position="1 2 3">${inside}</game-entity>${more}`);
  signal(world, 'go');
  await world.settled();
  return world;
}

describe('<game-var>', () => {
  it('declares a number, a flag or text, which outlives scene switches', async () => {
    const world = await mount(
      `${variable('a', '-1.5')}${variable('b', 'false')}<game-scene name="one">${variable('c', '1 2')}</game-scene>`,
    );
    expect(world.vars).to.deep.equal({ a: -1.5, b: false, c: '1 2' });
    world.vars.c = 7;
    await world.goto('one');
    world.firstChild.value = '4';
    await world.settled();
    expect(world.vars).to.deep.equal({ a: 4, b: false, c: 7 });
  });
});

describe("a rule's event", () => {
  it('start comes once, in document order, and not again after a restore', async () => {
    const markup = `${N}<game-entity>${on(`event="start" ${ADD} value="2"`)}${on('event="start" do="set" target="first" value="no" if="n" below="2"')}`;
    const [world, other] = [await mount(markup), await mount(markup)];
    world.step(5);
    await other.restore(world.save());
    other.step(5);
    expect([world.vars, other.vars]).to.deep.equal([{ n: 2 }, { n: 2 }]);
  });

  it('a timer repeats, unless it is once-only, and waits while the game is paused', async () => {
    const world = await mount(
      `${N}${variable('m', 0)}${on(`event="timer" interval="0.5" ${ADD}`)}${on('event="timer" do="add" target="m" once')}`,
    );
    world.step(149);
    world.paused = true;
    world.step(100);
    expect(world.vars).to.deep.equal({ n: 4, m: 1 });
    world.paused = false;
    world.step();
    expect(world.vars.n).to.equal(5);
  });

  it('a change is seen whether a rule or a script made it', async () => {
    const world = await mount(
      `${N}${on('event="change" name="n" at-least="3" do="set" target="won" value="true"')}`,
    );
    world.vars.n = 2;
    world.step();
    expect(world.vars.won).to.equal(undefined);
    world.vars.n = 3;
    world.step();
    expect(world.vars.won).to.equal(true);
  });

  it('an action comes from a real key, also while the game is paused', async () => {
    const world = await mount(
      `<game-player></game-player>${on('event="action" name="jump" do="pause"')}`,
    );
    const states = [];
    world.focus();
    for (let presses = 0; presses < 2; presses++) {
      await sendKeys({ press: 'Space' });
      world.step(3);
      states.push(world.paused);
    }
    expect(states).to.deep.equal([true, false]);
  });

  it('enter collects a coin, which is back when the scene restarts', async () => {
    const world =
      await mount(`${variable('coins', 0)}${FLOOR}<game-player position="0 3 0"></game-player>
      <game-trigger position="0 0.5 0">
        ${on('event="enter" do="remove"')}${on('event="enter" do="add" target="coins" value="1"')}
        ${on('event="enter" do="restart" delay="2"')}
      </game-trigger>`);
    world.step(90);
    expect([world.vars.coins, world.querySelector('game-trigger')]).to.deep.equal([1, null]);
    world.step(90);
    await world.settled();
    expect([world.vars.coins, world.querySelector('game-trigger')?.entity > 0]).to.deep.equal([
      1,
      true,
    ]);
  });

  it('collide can be narrowed by a selector, and act on the other', async () => {
    const world =
      await mount(`<game-mesh body="fixed" size="20 1 20">${on('event="collide" with=".soft" do="remove" target="other"')}</game-mesh>
      <game-mesh class="soft" body position="0 2 0"></game-mesh><game-mesh body position="3 2 0"></game-mesh>`);
    world.step(60);
    expect([world.querySelector('.soft'), world.stats.entities]).to.deep.equal([null, 2]);
  });

  it('a click on a child reaches the rules of its parent', async () => {
    const world = await mount(
      `${N}<game-entity><p>${on(`event="click" ${ADD}`)}</p><game-mesh></game-mesh></game-entity><game-light>`,
    );
    for (const tag of ['game-mesh', 'game-light']) world.querySelector(tag).click();
    expect(world.vars.n).to.equal(1);
  });
});

describe("a rule's condition", () => {
  const cases = [
    ['', 2, 0],
    ['equals="2"', 2, '2'],
    ['equals="true"', true, 1],
    ['differs="red"', 'blue', 'red'],
    ['above="2"', 3, 2],
    ['below="2"', 1, 2],
    ['at-least="2"', 2, 1],
    ['at-most="2" above="0"', 2, 0],
  ];
  it('compares a variable with a value', async () => {
    const world = await mount(
      N + cases.map(([test], i) => on(`event="signal" name="${i}" if="v" ${test} ${ADD}`)).join(''),
    );
    cases.forEach(([test, passes, fails], i) => {
      const counts = [passes, fails].map((v) => {
        Object.assign(world.vars, { v, n: 0 });
        signal(world, String(i));
        return world.vars.n;
      });
      expect(counts, test).to.deep.equal([1, 0]);
    });
  });
});

describe("a rule's deed", () => {
  it('sets, adds to and toggles variables', async () => {
    const rules = [
      ...Array(10).fill(`${ADD} value="0.1"`),
      'do="toggle" target="on"',
      'do="set" target="who" value="Zoë"',
    ];
    const world = await afterDeeds(rules, N + variable('on', false));
    expect(world.vars).to.deep.equal({ n: 1, on: true, who: 'Zoë' });
  });

  it('shows, hides, sets attributes and teleports', async () => {
    const world = await afterDeeds(
      [
        ...[
          'do="hide"',
          'do="show" target="#b"',
          'do="set-attribute" target="#b" attribute="color" value="red"',
        ],
        ...['do="teleport" target="#b" value="#a"', 'do="show" target="#menu"'],
      ],
      `<game-entity position="10 0 0"><game-mesh id="b" hidden></game-mesh></game-entity>
      <game-scene id="menu" overlay disabled></game-scene>`,
    );
    const [a, b, menu] = ['#a', '#b', '#menu'].map((id) => world.querySelector(id));
    expect([a.hidden, b.hidden, b.color, b.position, menu.disabled]).to.deep.equal([
      true,
      false,
      '#ff0000',
      [-9, 2, 3],
      false,
    ]);
  });

  it('spawns a prefab where its parent is, with rules of its own', async () => {
    const world = await afterDeeds(
      ['do="spawn" value="ball"'],
      `${N}<game-prefab name="ball"><game-mesh body body-mass="2">${on(`event="start" ${ADD}`)}${on('event="start" do="push" value="4 0 0"')}</game-mesh></game-prefab>`,
    );
    const ball = world.lastChild;
    expectNear(ball.position, [1, 2, 3]);
    world.step(2);
    expectNear([world.vars.n, ball.rigidBody.linvel().x], [1, 2], 0.05);
  });

  it('goes to a scene, saves and signals', async () => {
    const deeds = ['do="save"', 'do="signal" target="saved"', 'do="goto" target="two"'];
    const world = await mount(
      `<game-scene name="one">${deeds.map((deed) => on(`event="start" ${deed}`)).join('')}</game-scene><game-scene name="two" saved="false"></game-scene>`,
      { autosave: 'rules-test' },
    );
    const heard = listen(world, 'signal');
    world.step();
    await world.settled();
    const stored = JSON.parse(localStorage.getItem('rules-test'));
    localStorage.clear();
    expect([stored.scene, heard, world.scene]).to.deep.equal([
      'one',
      [['signal', { name: 'saved' }]],
      'two',
    ]);
  });

  it("may be a user's", async () => {
    defineDeed({ name: 'grow', run: ({ target, value }) => (target.scale = value) });
    expect((await afterDeeds(['do="grow" value="3"'])).firstChild.scale).to.deep.equal([3, 3, 3]);
  });
});

describe('a bad rule', () => {
  it('says what is wrong with it', async () => {
    const faults = [
      ['do="remvoe"', '"remove"?'],
      ['do="add" target="m"', 'no variable "m"'],
      ['do="hide" target="#aa"', '"#a"?'],
      ['do="teleport" value="1 2"', 'three numbers'],
      ['', 'needs a deed'],
      ['do="hide" above="1"', 'compares no variable'],
      ['do="save"', 'autosave'],
    ];
    for (const [attributes, phrase] of faults) {
      await afterDeeds([attributes]);
      expect(expectProblem('invalid-rule', phrase).element.localName).to.equal('game-on');
    }
  });

  it('cannot touch the page, another world, or attributes that run script', async () => {
    const page = addToPage('<p id="outside"></p>');
    const other = await mount('<game-mesh id="foreign"></game-mesh>');
    const world = await afterDeeds(
      [
        ...['do="remove" target="#outside"', 'do="hide" target="#foreign"'],
        'do="set-attribute" attribute="onclick" value="x()"',
        'do="set-attribute" target="#link" attribute="href" value="javascript:x()"',
      ],
      `<game-hud><a id="link"></a></game-hud>${on('event="signal" name="go" do="remove"')}`,
    );
    expect(takeProblems()).to.have.length(5);
    expect([page.children.length, other.firstChild.hidden, world.isConnected]).to.deep.equal([
      1,
      false,
      true,
    ]);
    expect(world.querySelector('[onclick], [href]')).to.equal(null);
  });

  it('is stopped when it and others set each other off for ever', async () => {
    const ping = (from, to) => on(`event="signal" name="${from}" do="signal" target="${to}"`);
    const loops = [
      ping('go', 'b') + ping('b', 'go'),
      ping('go', 'go').repeat(3),
      on(`event="change" name="n" ${ADD}`),
    ];
    for (const loop of loops) {
      const world = await mount(
        `${N}${variable('ticks', 0)}${loop}${on('event="timer" interval="0.01" do="add" target="ticks"')}`,
      );
      signal(world, 'go');
      world.vars.n = 1;
      world.step(5);
      expect([...new Set(takeProblems().map(({ code }) => code))]).to.deep.equal(['rule-loop']);
      expect(world.vars.ticks).to.equal(5);
    }
  });
});

describe('a HUD with no script', () => {
  it('shows variables as text, and sends signals', async () => {
    const world = await mount(`${N}${on(`event="signal" name="more" ${ADD}`)}
      <game-hud><b data-var="n"></b><p data-if="n">Some</p><meter data-var="n" max="4"></meter><button data-signal="more">`);
    const [text, some, meter, button] = world.querySelector('game-hud').children;
    expect([text.textContent, some.hidden]).to.deep.equal(['0', true]);
    button.click();
    await world.settled();
    expect([text.textContent, some.hidden, meter.value]).to.deep.equal(['1', false, 1]);
    world.vars.n = '<img src=x>';
    world.step();
    expect([text.textContent, text.children.length]).to.deep.equal(['<img src=x>', 0]);
  });
});
