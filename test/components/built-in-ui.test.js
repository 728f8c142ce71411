import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { FLOOR } from '../features/physics/scenery.js';
import { imageOf } from '../support/files.js';
import { nextFrame } from '../support/page.js';
import { expectColor, screenshot } from '../support/pixels.js';
import { addToPage, mount, nextTask, urlOf } from '../support/world.js';

const GAME = `${FLOOR}<game-player position="0 1 0"></game-player>`;
const LIVE = { manual: null, style: 'width:600px;height:200px' };

function partOf({ shadowRoot }, name) {
  const roots = [...shadowRoot.querySelectorAll('*')].flatMap((host) => host.shadowRoot ?? []);
  return [shadowRoot, ...roots].map((root) => root.querySelector(`[part~=${name}]`)).find(Boolean);
}

async function click(element, across = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({
    type: 'click',
    position: [x + width * across, y + height / 2].map(Math.round),
  });
}

afterEach(() => document.exitPointerLock());

describe('loading="click"', () => {
  async function waiting(attributes = '') {
    const page =
      addToPage(`<game-world loading="click" renderer="none" style="width:320px" ${attributes}>
      <game-mesh></game-mesh></game-world>`);
    for (let i = 0; i < 3; i++) await nextFrame();
    expect(page.firstElementChild.stats.entities).to.equal(0);
    return page.firstElementChild;
  }

  it('shows the poster and a button, and starts, active, on a click anywhere', async () => {
    const world = await waiting(`poster="${urlOf(await imageOf(['lime']))}"`);
    await partOf(world, 'poster').decode();
    expectColor((await screenshot(world)).at(0.1, 0.1), [0, 255, 0]);
    expect(partOf(world, 'start-button').textContent).to.equal('Play');
    await click(world, 0.1);
    await world.ready;
    expect(partOf(world, 'start-button')).to.equal(undefined);
    expect(world.shadowRoot.activeElement.id).to.equal('screen');
  });

  it('starts from the keyboard, and takes its text from an attribute', async () => {
    const world = await waiting();
    world.setAttribute('ui-start', '<b>Spielen');
    expect(partOf(world, 'start-button').textContent).to.equal('<b>Spielen');
    world.insertAdjacentElement('beforebegin', document.createElement('input')).focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    await world.ready;
    expect(world.stats.entities).to.be.above(0);
  });

  it('starts when the attribute changes to eager', async () => {
    const world = await waiting();
    world.loading = 'eager';
    await world.ready;
    expect(partOf(world, 'start-button')).to.equal(undefined);
  });
});

it('a world fits a narrow flex box, and a fixed place', async () => {
  const page =
    addToPage(`<div style="display:flex;width:200px"><game-world loading="click"></game-world></div>
    <game-world loading="click" style="position:fixed;width:10vw;height:10vh"></game-world>`);
  const widths = [...page.querySelectorAll('game-world')].map((world) => world.offsetWidth);
  expect(widths).to.deep.equal([200, Math.round(innerWidth / 10)]);
});

describe('the built-in UI', () => {
  it('shows only with a player or sound, and not in a manual world or with ui="false"', async () => {
    const shows = async (...args) => {
      const world = await mount(...args);
      return ['prompt', 'pause-button', 'full-screen-button', 'mute-button'].filter((part) =>
        partOf(world, part),
      );
    };
    expect(await shows(GAME, LIVE)).to.deep.equal(['prompt', 'pause-button', 'full-screen-button']);
    expect(await shows(FLOOR, LIVE)).to.deep.equal([]);
    expect(await shows(GAME)).to.deep.equal([]);
    expect(await shows(GAME, { ...LIVE, ui: 'false' })).to.deep.equal([]);
  });

  it('pauses with its button, and goes on with that or a click on the picture', async () => {
    const world = await mount(GAME, LIVE);
    const button = partOf(world, 'pause-button');
    await click(button);
    expect([world.paused, button.ariaPressed]).to.deep.equal([true, 'true']);
    await click(button);
    expect([world.paused, button.ariaPressed]).to.deep.equal([false, 'false']);
    await click(button);
    await click(world);
    expect(world.paused).to.equal(false);
  });

  it("leaves a game's own pause alone when the picture is clicked", async () => {
    const world = await mount(GAME, LIVE);
    world.paused = true;
    await click(world);
    expect(world.paused).to.equal(true);
  });

  it('fills the screen, and leaves it again', async () => {
    const world = await mount(GAME, LIVE);
    for (const expected of [world, null]) {
      const changed = new Promise((resolve) => (world.onfullscreenchange = resolve));
      await click(partOf(world, 'full-screen-button'));
      await changed;
      for (let i = 0; i < 2; i++) await nextFrame();
      expect(document.fullscreenElement === expected).to.equal(true);
      expect(partOf(world, 'full-screen-button').ariaPressed).to.equal(String(expected !== null));
    }
  });

  it('takes other words, as text', async () => {
    const world = await mount(GAME, { ...LIVE, 'ui-prompt': '<i>Klicken', 'ui-jump': 'springen' });
    world.uiPause = 'Anhalten';
    world.step();
    expect(partOf(world, 'prompt').textContent)
      .to.contain('<i>Klicken')
      .and.contain('Space springen');
    expect(partOf(world, 'pause-button').ariaLabel).to.equal('Anhalten');
  });

  it('is styled through parts and custom properties, and not by a theme', async () => {
    addToPage(`<style>
      div, button { display: none !important }
      body > div, body > div > div { display: block !important }
      game-world { --game-ui-background: rgb(255, 0, 0) }
      game-world::part(pause-button) { background: rgb(0, 0, 255) }</style>`);
    const world = await mount(GAME, LIVE);
    const picture = await screenshot(world);
    const box = world.getBoundingClientRect();
    const colorOf = (part) => {
      const { x, y, height } = partOf(world, part).getBoundingClientRect();
      return picture.at((x + 4 - box.x) / box.width, (y + height / 2 - box.y) / box.height);
    };
    expectColor(colorOf('prompt'), [255, 0, 0]);
    expectColor(colorOf('full-screen-button'), [255, 0, 0]);
    expectColor(colorOf('pause-button'), [0, 0, 255]);
  });

  it('shows where the focus is, and lets Tab pass through', async () => {
    const world = await mount(GAME, { ...LIVE, label: 'Maze' });
    const [before, after] = ['beforebegin', 'afterend'].map((side) =>
      world.insertAdjacentElement(side, document.createElement('input')),
    );
    before.focus();
    await sendKeys({ press: 'Tab' });
    await nextTask();
    expect(world.shadowRoot.activeElement.ariaLabel).to.equal('Maze');
    expectColor((await screenshot(world)).at(0.5, 0), [0, 95, 204]);
    for (let i = 0; i < 3; i++) await sendKeys({ press: 'Tab' });
    expect(document.activeElement === after).to.equal(true);
  });

  it('leaves the player alone while the visitor types in a form', async () => {
    const world = await mount(`${GAME}<game-hud><input></game-hud>`);
    const player = world.querySelector('game-player');
    world.step(30);
    const start = player.position;
    await click(world.querySelector('input'));
    await sendKeys({ down: 'KeyW' });
    world.step(30);
    await sendKeys({ up: 'KeyW' });
    expect([world.querySelector('input').value, player.position]).to.deep.equal(['w', start]);
  });
});
