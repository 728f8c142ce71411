import { expect } from 'chai';
import { extentOf, loseDevice, renderSceneOf } from '../../support/effects.js';
import { expectColor, Picture } from '../../support/pixels.js';
import { DARK, FLAT, isLit, middle, set, shot } from '../../support/shot.js';
import { expectNear, expectProblem, mount, onEachRenderer } from '../../support/world.js';

/** Ten pixels to the metre, with the origin in the middle. */
const stage = (html) => `<game-scene ${DARK}>${FLAT}${html}</game-scene>`;
const text = (attributes) => `<game-text ${attributes}></game-text>`;
const isInk = (r, g, b) => Math.max(r, g, b) > 150;

function widthOf(words, font) {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  pen.font = font;
  return pen.measureText(words).width;
}

/** A line as the browser draws it in one go, centred, with a font size of `pixels`. */
function drawnByBrowser(words, direction, pixels, width) {
  const large = new OffscreenCanvas((width * 64) / pixels, (90 * 64) / pixels);
  const pen = large.getContext('2d');
  pen.fillRect(0, 0, large.width, large.height);
  Object.assign(pen, {
    font: '64px sans-serif',
    direction,
    textAlign: 'center',
    fillStyle: '#fff',
  });
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = pen.measureText('x');
  pen.fillText(words, large.width / 2, (large.height + ascent - descent) / 2);
  const small = new OffscreenCanvas(width, 90).getContext('2d');
  small.drawImage(large, 0, 0, width, 90);
  return new Picture(small.getImageData(0, 0, width, 90));
}

describe('text with no renderer', () => {
  it('is measured as the browser shapes it, at once after a change', async () => {
    const world = await mount(text('value="AVATAR fjord" font="bold serif" size="2"'));
    const tag = world.querySelector('game-text');
    const { width, height, lines } = tag.measure();
    expectNear([width, height], [widthOf('AVATAR fjord', 'bold 64px serif') / 32, 2.4], 0.1);
    expect(lines).to.deep.equal(['AVATAR fjord']);
    Object.assign(tag, { value: 'one two three\n\nfour', width: 9, lineHeight: 1 });
    expect(tag.measure().lines).to.deep.equal(['one two', 'three', '', 'four']);
    expect(tag.measure().height).to.equal(8);
    expect(document.createElement('game-text').measure()).to.equal(null);
  });

  it('waits for a web font, and reports one that fails', async () => {
    const faces = [
      new FontFace('Fetched', 'local("DejaVu Sans Mono"), local("Liberation Mono"), local(Menlo)'),
      new FontFace('Missing', 'url(data:font/woff2;base64,AAAA)'),
    ];
    for (const face of faces) document.fonts.add(face);
    try {
      const world = await mount(text('value="iiii" font="Fetched, serif" size="1"'));
      expectNear([world.querySelector('game-text').measure().width], [2.4], 0.05);
      const { instances } = renderSceneOf(world);
      const { bounds } = instances.batchOf.find(Boolean).geometry;
      expect(bounds[3] - bounds[0]).to.be.above(2);
      await mount(text('value="a" font="Missing"'));
      expectProblem('font-failed', 'Missing');
    } finally {
      for (const face of faces) document.fonts.delete(face);
    }
  });

  it('says what is wrong with a font, with words between its tags, and with too many', async () => {
    await mount(text('value="a" font="12px serif"'));
    expectProblem('invalid-value', 'without its size');
    await mount('<game-text>Hello</game-text>');
    expectProblem('invalid-value', 'value="…"');
    await mount(text(`value="${'a '.repeat(6000)}"`));
    expectProblem('too-much-text', 'cut off');
  });

  it('shares words, and frees the pages that a running counter has filled', async () => {
    const world = await mount(text('value="same same words"').repeat(50));
    const effects = renderSceneOf(world).drawables.all;
    expect(effects[0].keys).to.have.length(2);
    const counter = world.querySelector('game-text');
    counter.resolution = 256;
    const seen = new Set();
    for (let i = 0; i < 40; i++) {
      counter.value = `${100_000 + i}`;
      world.step();
      seen.add(effects.at(-1));
    }
    expect(seen.size).to.be.above(5);
    expect(effects).to.have.length(2);
  });
});

onEachRenderer((draw, renderer) => {
  it('draws accents, CJK, emoji and mixed directions as the browser does', async () => {
    const world = await draw(stage(text('size="3.2"')), { style: 'width:320px;height:90px' });
    const tag = world.querySelector('game-text');
    const lines = [
      ['Ångström e\u0301\u0323 fjord', 'ltr'],
      ['雪の森 😀 a', 'ltr'],
      ['שלום abc 12 עולם!', 'rtl'],
      ['go مرحبا بالعالم on', 'ltr'],
    ];
    for (const [value, direction] of lines) {
      tag.value = value;
      const picture = await shot(world);
      expect(picture.share(isInk), value).to.be.above(0.015);
      const expected = drawnByBrowser(value, direction, 32, 320);
      expect(picture.differenceFrom(expected, 170), value).to.be.below(0.001);
    }
  });

  it('joins the slices of a run that is wider than the atlas', async () => {
    const world = await draw(stage(text(`value="${'█'.repeat(12)}" size="1.5" resolution="256"`)));
    const picture = await shot(world);
    const { left, right, width } = extentOf(picture, isInk);
    expectNear([width], [world.querySelector('game-text').measure().width * 10], 2);
    for (let x = left + 2; x < right - 2; x++) expect(picture.at(x / 160, 0.5)[0]).to.be.above(225);
  });

  it('wraps, and keeps to the side that it is aligned to', async () => {
    const world = await draw(stage(text('value="████ █" size="2" width="6" align="left"')));
    const tag = world.querySelector('game-text');
    const left = await shot(world);
    expectNear([extentOf(left, isInk).left, extentOf(left, isInk).y], [80, 45], 2);
    expect([0.53, 0.72].map((x) => isInk(...left.at(x, 0.63)))).to.deep.equal([true, false]);
    set(tag, { align: 'right', 'vertical-align': 'bottom' });
    const { right, bottom } = extentOf(await shot(world), isInk);
    expectNear([right, bottom], [80, 45], 2);
    set(tag, { align: 'start', value: 'שלום' });
    expectNear([extentOf(await shot(world), isInk).right], [80], 3);
  });

  it('takes colours, hides behind walls, fades in fog, and survives a lost device', async () => {
    const wall = '<game-mesh hidden unlit color="blue" position="0 0 1"></game-mesh>';
    const world = await draw(stage(text('value="█" size="4" color="red"') + wall));
    const [scene, tag, mesh] = world.querySelectorAll('game-scene, game-text, game-mesh');
    expectColor(await middle(world), [255, 0, 0]);
    set(tag, { color: 'lime', outline: 'yellow', 'outline-width': 0.2 });
    const outlined = await shot(world);
    expectColor(outlined.at(0.5, 0.5), [0, 255, 0]);
    expectColor(outlined.at((extentOf(outlined, isLit).left + 4) / 160, 0.5), [255, 255, 0]);
    await loseDevice(renderer);
    expect((await shot(world)).differenceFrom(outlined, 2)).to.equal(0);
    mesh.hidden = false;
    expectColor(await middle(world), [0, 0, 255]);
    mesh.hidden = true;
    set(scene, { fog: 'black', 'fog-near': 0, 'fog-far': 20 });
    expectColor(await middle(world), [0, 188, 0]);
    tag.remove();
    await world.settled();
    expect((await shot(world)).share(isLit)).to.equal(0);
  });

  it('faces the camera as a billboard, and casts no shadow', async () => {
    const world = await draw(stage(text('value="Fun" size="4" billboard rotation="0 70 0"')));
    const camera = world.querySelector('game-camera');
    const front = await shot(world);
    set(camera, { position: '-6 6 -5', 'look-at': '0 0 0' });
    expect((await shot(world)).differenceFrom(front, 40)).to.be.below(0.002);
    world.querySelector('game-text').upright = true;
    const [upright, full] = [extentOf(await shot(world), isInk), extentOf(front, isInk)];
    expectNear([upright.width, upright.height], [full.width, full.height * 0.79], 2);
    expect([...renderSceneOf(world).instances.batches.all].map((batch) => batch.casterKey)).to.eql([
      -1,
    ]);
  });
});
