import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { LAYOUT_KEY } from '../../../components/inspector/ui/layout-store.ts';
import { defineComponent, defineStateMachine } from '../../../src/engine.ts';
import { centreOf } from '../../support/page.js';
import { expectProblem, mount, nextTask } from '../../support/world.js';
import { dragBy, frame, inspect, press } from './support.js';

const heard = [];
defineComponent({ name: 'listener', input: (_, { code, down }) => down && heard.push(code) });
defineStateMachine({
  name: 'mood',
  states: { calm: {}, cross: {} },
  transitions: [{ to: 'cross', when: ({ time }) => time > 0.1 }],
});

const tiles = (ui) =>
  ui
    .all('.dv-groupview')
    .map((tile) => [...tile.querySelectorAll('.dv-tab')].map((tab) => tab.ariaLabel).join())
    .sort();
const DEFAULT = ['Assets,Performance,State,Problems,Markup', 'Properties', 'Scene', 'Viewport'];

describe('the inspector', () => {
  it('opens and closes with its attribute, and leaves the world as it was', async () => {
    const world = await mount('<game-mesh></game-mesh>');
    const before = world.shadowRoot.innerHTML;
    world.inspector = true;
    await world.settled();
    expect(world.shadowRoot.querySelector('#inspector').shadowRoot.mode).to.equal('open');
    world.inspector = false;
    expect(world.shadowRoot.innerHTML).to.equal(before);
    world.inspector = true;
    world.inspector = false;
    await world.settled();
    expect(world.shadowRoot.innerHTML).to.equal(before);
  });

  it('fills the window from a small embed', async () => {
    const ui = await inspect('<game-mesh></game-mesh>', {
      style: 'width:300px;transform:scale(.9)',
    });
    expect(tiles(ui)).to.deep.equal([]);
    await ui.click('Open the inspector');
    expect(ui.root.host.getBoundingClientRect().width).to.equal(innerWidth);
    expect(tiles(ui)).to.deep.equal(DEFAULT);
    await ui.click('Fill the window');
    expect(ui.world.shadowRoot.querySelector('#screen').clientWidth).to.equal(300);
  });

  it('keeps keys and pointer from the game and the page, except in the game’s view', async () => {
    const ui = await inspect('<game-mesh listener></game-mesh>');
    const pageKeys = [];
    ui.world.parentElement.addEventListener('keydown', ({ code }) => pageKeys.push(code));
    const play = async () => {
      await sendMouse({ type: 'click', position: centreOf(ui.one('.stage')) });
      await press('KeyJ');
      ui.world.step(2);
    };
    await play();
    expect([heard, pageKeys]).to.deep.equal([[], []]);
    await ui.click('Game');
    await play();
    expect(heard).to.include.members(['Mouse0', 'KeyJ']);
  });

  it('pauses, steps, resets and plays', async () => {
    const ui = await inspect(
      '<game-var name="n" value="3"></game-var><game-mesh spin="60"></game-mesh>',
    );
    const mesh = ui.world.querySelector('game-mesh');
    await ui.click('Pause');
    ui.world.step(10);
    await ui.click('Step', 'Step');
    expect(mesh.rotation[1]).to.be.closeTo(2, 1e-3);
    ui.world.vars.n = 9;
    await ui.click('Reset');
    expect([mesh.rotation[1], ui.world.vars.n, ui.world.paused]).to.deep.equal([0, 3, true]);
    ui.control('Close the inspector').click();
    expect([ui.world.inspector, ui.world.paused]).to.deep.equal([false, false]);
  });

  it('shows variables, states, systems and earlier warnings, which select their tag', async () => {
    const ui = await inspect(`<game-var name="coins" value="4"></game-var>
      <game-mesh id="guard" mood spin></game-mesh><game-mesh id="odd" color="rouge"></game-mesh>`);
    expectProblem('invalid-value');
    ui.world.step(20);
    await ui.tab('State');
    expect(ui.texts('.state-panel tr')).to.include('guard mood cross 0.2 s');
    await ui.enter('coins', '7');
    expect(ui.world.vars.coins).to.equal(7);
    await ui.tab('Problems');
    expect(ui.texts('.problem')[0]).to.contain('color="rouge"');
    await ui.click(ui.one('.problem'));
    expect(ui.selected()).to.deep.equal(['odd']);
    await ui.tab('Performance');
    while (!ui.texts('.share td').includes('spin')) await frame(ui.world.step(1));
    expect(ui.texts('.stats-panel dl div')).to.include('Entities 2');
  });

  for (const scheme of ['light', 'dark']) {
    it(`has nothing that axe finds, in ${scheme}`, async () => {
      await import('/node_modules/axe-core/axe.min.js');
      const ui = await inspect(`<game-scene fog="red"><game-var name="a"></game-var>
        <game-prefab name="p"><game-mesh color="red"></game-mesh></game-prefab>
        <game-mesh id="a" prefab="p" color="blue" mood path="#a" texture="/demo/icon.svg" opacity="7"></game-mesh>
        </game-scene>`);
      expectProblem('invalid-value');
      ui.root.host.style.colorScheme = scheme;
      const check = async (include) => {
        const { violations, passes } = await window.axe.run(include);
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map((n) => `${id}: ${n.html} ${n.failureSummary}`),
        );
        expect(found, found.join('\n')).to.deep.equal([]);
        expect(passes.length).to.be.above(1);
      };
      await ui.select('a');
      await ui.click(ui.one('.tile'));
      await check(ui.world);
      for (const title of ['Performance', 'State', 'Problems', 'Markup']) {
        await ui.tab(title);
        await check(
          ui.one('.panel:is(.stats-panel, .state-panel, .problems-panel, .markup-panel)'),
        );
      }
      await ui.click('Panels');
      await check(ui.one('.menu'));
    });
  }
});

describe('the inspector’s layout', () => {
  async function reopen(ui, stored) {
    ui.world.inspector = false;
    await nextTask();
    if (stored !== undefined) localStorage.setItem(LAYOUT_KEY, stored);
    ui.world.inspector = true;
    await ui.world.settled();
    await ui.settled();
  }

  it('floats and docks by keyboard, resizes by a splitter, and is stored and reset', async () => {
    const ui = await inspect('');
    const menu = () => ui.one('.dv-groupview:has(.tree-panel) [aria-label="Panel menu"]');
    const width = () => ui.one('.tree-panel').clientWidth;
    const { right, top } = ui.one('.tree-panel').getBoundingClientRect();
    const before = width();
    await dragBy([Math.round(right + 1), Math.round(top + 100)], [40, 0]);
    await reopen(ui);
    expect(width()).to.be.closeTo(before + 40, 3);
    const propertiesWidth = ui.one('.properties-panel').clientWidth;
    menu().focus();
    await press('Enter', 'Enter');
    await reopen(ui);
    expect(ui.all('.dv-resize-container .tree-panel')).to.have.length(1);
    expect(ui.one('.properties-panel').clientWidth).to.be.closeTo(propertiesWidth, 3);
    await ui.click(menu(), 'Join Properties', 'Panels', 'Markup');
    expect(tiles(ui)).to.deep.equal([
      'Assets,Performance,State,Problems',
      'Properties,Scene',
      'Viewport',
    ]);
    await ui.click('Panels', 'Reset the layout');
    expect(tiles(ui)).to.deep.equal(DEFAULT);
    expect(ui.names()).to.deep.equal(['World']);
  });

  it('reads version 1, and falls back to the default for anything corrupt', async () => {
    const ui = await inspect('');
    const fixture = await (await fetch(new URL('fixtures/layout-1.json', import.meta.url))).text();
    await reopen(ui, fixture);
    expect(tiles(ui)).to.deep.equal(['Markup', 'Scene,Properties', 'Viewport']);
    expect(ui.all('.dv-resize-container .markup-panel')).to.have.length(1);
    const corrupt = [
      fixture.slice(0, 200),
      '{"version":1,"dock":{"grid":7}}',
      fixture.replace('"version": 1', '"version": 2'),
      fixture.replaceAll('"viewport"', '"assets"'),
      fixture.replaceAll('"markup"', '"unknown"'),
      fixture.replaceAll(/"size": \d+/g, '"size": "wide"'),
    ];
    for (const stored of corrupt) {
      await reopen(ui, stored);
      expect(tiles(ui), stored).to.deep.equal(DEFAULT);
    }
  });
});
