import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { centreOf } from '../../support/page.js';
import { expectColor, screenshot } from '../../support/pixels.js';
import { shot } from '../../support/shot.js';
import { addToPage, expectProblem, onEachRenderer, urlOf } from '../../support/world.js';
import { plugGamepad } from '../input/gamepad.js';
import { dialogTag, ROOMY, stage } from './talking.js';

const ASK = 'Hello\nWhich?\n+ [One] 1\n+ [Two] 2\n+ [Three] 3\n- -> END';
const CAMERA = '<game-camera position="0 0 5" fov="90"></game-camera>';
const fox = (attributes = '') =>
  `<game-mesh id="fox" title="Fox" size="1 2 1">${dialogTag(`autoplay framing="false" ${attributes}`)}</game-mesh>`;
const talk = (ink, attributes, more = '') => stage(ink, CAMERA + fox(attributes) + more, ROOMY);

async function press(world, ...keys) {
  for (const key of keys) {
    await sendKeys({ press: key });
    world.step();
  }
}

function expectInside(element, world) {
  const [inner, outer] = [element, world].map((box) => box.getBoundingClientRect());
  expect(inner.width * inner.height).to.be.above(0);
  for (const side of ['left', 'top']) expect(inner[side], side).to.be.at.least(outer[side]);
  for (const side of ['right', 'bottom']) expect(inner[side], side).to.be.at.most(outer[side]);
}

describe('a speech bubble', () => {
  it('keeps a caption clear of the start prompt', async () => {
    const { world, find } = await stage(
      'Once upon a time',
      `<game-player></game-player>${dialogTag('autoplay passive line-time="600"')}`,
      { ...ROOMY, manual: null },
    );
    const findPrompt = () =>
      [...world.shadowRoot.querySelectorAll('*')]
        .map((host) => host.shadowRoot?.querySelector('.prompt'))
        .find(Boolean);
    while (!findPrompt()) await new Promise(requestAnimationFrame);
    world.step();
    expectInside(find('.caption'), world);
    const { top } = findPrompt().getBoundingClientRect();
    expect(find('.caption').getBoundingClientRect().bottom).to.be.within(top - 12, top);
  });

  it('is over its speaker’s head, fits its text, and follows', async () => {
    const { world, dialog, find } = await talk('Hi\nA line that is a good deal longer');
    const { width, bottom } = find('.bubble').getBoundingClientRect();
    // 27 pixels to the metre at that depth.
    expect(bottom).to.be.within(135 - 27 - 25, 135 - 27 - 10);
    expect(centreOf(find('.tail'))[0]).to.be.closeTo(240, 1);
    dialog.advance();
    dialog.parentElement.position = [2, 0, 0];
    world.step();
    expect(find('.bubble').offsetWidth).to.be.above(width * 2);
    expect(centreOf(find('.tail'))[0]).to.be.closeTo(240 + 54, 1);
  });

  it('stays in the picture and clear of the choices, wherever the speaker is', async () => {
    const many = Array.from({ length: 12 }, (_, i) => `+ [Choice ${i}] -> END`).join('\n');
    const { world, dialog, find } = await talk(`${'word '.repeat(200)}${'x'.repeat(99)}\n${many}`);
    for (const position of ['40 0 0', '-40 9 0', '0 -30 0', '1 0 20', '0 -1 5']) {
      dialog.parentElement.position = position;
      world.step();
      for (const part of ['.bubble', '.choices']) expectInside(find(part), world);
      expect(find('.bubble').getBoundingClientRect().bottom).to.be.below(find('.footer').offsetTop);
      expect(find('.tail').hidden, position).to.equal(true);
    }
    world.focus();
    await press(world, 'ArrowUp');
    expectInside(find('[aria-current=true]'), find('.choices'));
  });

  it('goes to the speaker that a tag names, or is a caption', async () => {
    const ink = 'A # speaker: Old Owl\nB\nC # speaker: none\nD # speaker: Elk';
    const owl = '<game-entity id="old-owl" position="-3 0 0"></game-entity>';
    const { world, dialog, find } = await talk(ink, '', owl);
    const seen = [];
    for (; dialog.playing; dialog.advance(), world.step()) {
      const tail = find('.tail');
      seen.push([find('.name')?.textContent, tail.hidden ? null : centreOf(tail)[0]]);
    }
    expect(seen).to.deep.equal([
      ['Old Owl', 240 - 81],
      ['Fox', 240],
      [undefined, null],
      ['Elk', null],
    ]);
    expectProblem('missing-reference', 'speaker: Elk');
    expect(find('.bubble')).to.equal(null);
  });

  it('shows markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)><b>&amp;';
    const { ui, find } = await talk(`${markup} # speaker: fox\n+ [${markup}] -> END`);
    expect(find('.text').textContent).to.equal(markup);
    expect(find('.choice').textContent).to.contain(markup);
    expect(ui.querySelectorAll('img, b').length).to.equal(0);
  });

  it('types whole letters at its full size, and a press finishes the line first', async () => {
    const { world, dialog, find } = await talk('👩‍🚀👩‍🚀👩‍🚀👩‍🚀\n+ [Go] -> END', 'text-speed="20"');
    const { offsetWidth } = find('.bubble');
    world.step(35);
    expect([find('.text span').textContent, find('.choice')]).to.deep.equal(['👩‍🚀👩‍🚀', null]);
    world.focus();
    await press(world, 'Space');
    expect(find('.text span').textContent).to.equal(dialog.text);
    expect(find('.bubble').offsetWidth).to.be.closeTo(offsetWidth, 1);
    expect(find('.choice').textContent).to.contain('Go');
  });

  it('is styled by custom properties and parts', async () => {
    addToPage(`<style>game-world { --game-bubble-fill: #00f }
      game-world::part(speaker-fox) { border: 6px solid #f00 }</style>`);
    const { world, find } = await talk('Hello');
    const { x, y, width } = find('.bubble').getBoundingClientRect();
    const picture = await screenshot(world);
    expectColor(picture.at((x + width / 2) / 480, (y + 3) / 270), [255, 0, 0]);
    expectColor(picture.at((x + width / 2) / 480, (y + 9) / 270), [0, 0, 255]);
  });

  it('is away while its tag is hidden or the game is paused, and goes with its tag', async () => {
    const { world, dialog, find } = await talk('Hello', 'hidden');
    const shows = () => (world.step(), find('.bubble')?.checkVisibility() ?? false);
    const changes = [() => {}, () => (dialog.hidden = false), () => (world.paused = true)];
    changes.push(
      () => (world.paused = false),
      () => dialog.remove(),
    );
    expect(changes.map((change) => (change(), shows()))).to.deep.equal([
      false,
      true,
      false,
      true,
      false,
    ]);
  });

  it('gives a screen reader its lines and choices, and passes axe', async () => {
    const { world, find } = await talk(ASK);
    world.focus();
    await press(world, 'Enter', 'ArrowDown');
    const log = [...find('[role=log]').children].map(({ textContent }) => textContent);
    expect(log).to.deep.equal(['Fox: Hello', 'Fox: Which?', '1. One 2. Two 3. Three', 'Two']);
    await import('axe-core/axe.min.js');
    const { violations } = await window.axe.run(world);
    expect(violations.map(({ id }) => id)).to.deep.equal([]);
  });

  onEachRenderer((draw) => {
    it('points at the top of what is drawn', async () => {
      const world = await draw(
        `<game-scene background="black"><game-camera position="1 2 6" look-at="0 1 0"></game-camera>
          <game-mesh shape="sphere" color="red" unlit position="-1 0 0">
            ${dialogTag('autoplay framing="false"').replace('SRC', urlOf('Hi'))}
          </game-mesh></game-scene>`,
        { style: 'width:240px;height:135px' },
      );
      const picture = await shot(world);
      const [x, y] = centreOf(
        world.shadowRoot.querySelector('.dialog').shadowRoot.querySelector('.tail'),
      );
      expectColor(picture.at(x / 240, (y + 15) / 135), [0, 0, 0]);
      expectColor(picture.at(x / 240, (y + 25) / 135), [255, 0, 0]);
    });
  });
});

describe('a dialogue is steered', () => {
  for (const keys of [
    ['KeyE', 'ArrowDown', 'KeyS', 'ArrowUp', 'Enter'],
    ['Space', 'Digit9', 'Digit2'],
    ['Space', 'Tab', 'Tab', 'Enter'],
  ]) {
    it(`by the keys ${keys.join(', ')}`, async () => {
      const { world, dialog } = await talk(ASK);
      world.focus();
      await press(world, ...keys);
      expect(dialog.text).to.equal('2');
      await press(world, 'Space');
      expect(dialog.done).to.equal(true);
    });
  }

  it('by the pointer, which takes no choice that it misses', async () => {
    const { world, dialog, find } = await talk(`Zero\n${ASK}`);
    const texts = [];
    const choice = () => centreOf(find('.choice:last-of-type'));
    for (const place of [() => [5, 5], () => centreOf(find('.next')), () => [5, 5], choice]) {
      await sendMouse({ type: 'click', position: place() });
      world.step(2);
      texts.push(dialog.text);
    }
    expect(texts).to.deep.equal(['Hello', 'Which?', 'Which?', '3']);
  });

  it('by touch', async () => {
    const { world, dialog, find } = await talk(ASK);
    world.focus();
    for (const part of ['.text', '.choice:nth-of-type(2)']) {
      const [x, y] = centreOf(find(part));
      const clicked = new Promise((resolve) => world.addEventListener('click', resolve));
      await executeServerCommand('touch', { type: 'touchStart', touchPoints: [{ x, y }] });
      await executeServerCommand('touch', { type: 'touchEnd', touchPoints: [] });
      await clicked;
      world.step(2);
    }
    expect(dialog.text).to.equal('2');
  });

  it('by a gamepad', async () => {
    const { world, dialog } = await talk(ASK);
    world.focus();
    const { buttons } = plugGamepad();
    for (const button of [0, 13, 13, 0]) {
      for (const value of [1, 0]) {
        buttons[button].value = value;
        world.step();
      }
    }
    expect(dialog.text).to.equal('3');
  });

  it('by the keys that <game-action> gives it, and is not restarted by the one that ends it', async () => {
    const { world, dialog } = await talk(
      'One\nTwo',
      '',
      `<game-action name="advance" keys="KeyE"></game-action>
      <game-on event="action" name="use" do="talk" target="#fox"></game-on>`,
    );
    world.focus();
    const texts = [];
    for (const key of ['Space', 'KeyE', 'KeyE', 'KeyE']) {
      await press(world, key);
      texts.push(dialog.text);
    }
    expect(texts).to.deep.equal(['One', 'Two', '', 'One']);
  });
});
