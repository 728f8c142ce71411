// Where three.js is no reference, holds models to the corpus's own pictures. Those were taken in a
// room whose panorama the corpus lacks, so plain walls, ceiling and floor of about its colours, fitted
// to the pictures, stand in for it.
import { expect } from 'chai';
import { lrgb } from 'culori';
import { Stage } from '../../src/runtime/stage.ts';
import { probe } from '../support/probe.js';
import { models, withSpoilt } from './compare/models.js';
import { openStudio } from './compare/our-side.js';
import { LEVELS, pixelsOf, saveContactSheet, within } from './compare/pictures.js';

const size = 72;
const ROOM = [227, 206, 212];
/** The room's lamps are out of sight of its mirrors. This is what they add to matte surfaces. */
const LAMPS = [193, 216, 230];

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const square = (from, to) =>
  range(from, to).flatMap((y) => range(from, to).map((x) => (y * size + x) * 4));
const shareOf = (places, test) => places.filter(test).length / places.length;

async function referenceOf({ picture }) {
  return pixelsOf(await createImageBitmap(await (await fetch(picture)).blob()));
}

function surround(world) {
  const { r, g, b } = lrgb(`rgb(${ROOM})`);
  const [width, height] = [64, 32];
  const brightnessOf = (row) => (row < 10 ? 1.9 : row < 22 ? 1 : 0.2);
  const pixels = Float32Array.from({ length: width * height * 4 }, (_, i) =>
    i % 4 === 3 ? 1 : [r, g, b][i % 4] * brightnessOf(Math.floor(i / 4 / width)),
  );
  probe(world, (ecs) => {
    const { scene } = ecs.resources.get(Stage);
    scene.look.environment = { kind: 'hdr', label: 'room', width, height, pixels };
    scene.touch();
  });
}

/** Thin lines are faint in the reference, but still brighter than most of what is around them. */
function standsOut({ data }, at) {
  const around = square(-2, 3).map((offset) => data[at + offset + 1]);
  return data[at + 1] > around.sort((a, b) => a - b)[12] + 2;
}

/** The share of the model that agrees. Where the reference mirrors its room, ours mirrors ours. */
function shareAgreeing(ours, reference, mirror) {
  return shareOf(
    square(4, size - 4),
    (at) =>
      within(LEVELS, ours.data, at, reference.data) ||
      (within(4, reference.data, at, mirror.data) && within(LEVELS, ours.data, at, ROOM, 0)),
  );
}

for (const renderer of ['webgpu', 'webgl2']) {
  describe(`the corpus beside its own pictures, on ${renderer}`, () => {
    const cells = [];
    let studio, mirror;

    async function draw(model, url = model.url) {
      const [ours] = await studio.draw(url, { position: model.camera });
      return [ours, await referenceOf(model)];
    }

    function expectAgreement({ name }, share, pictures) {
      cells.push({ label: `${(share * 100).toFixed()}% ${name}`, passed: share >= 0.9, pictures });
      expect(share).to.be.at.least(0.9);
    }

    before(async () => {
      const sceneAttributes = `background="black" ambient="rgb(${LAMPS})"`;
      const lights = '<game-light intensity="0"></game-light>';
      studio = await openStudio({ renderer, size, sceneAttributes, lights, antialias: true });
      surround(studio.world);
      // The extension's defaults make a perfect mirror.
      mirror = await referenceOf(models.find(({ name }) => name.includes('Glossiness_00')));
    });

    after(async () => {
      studio.close();
      await saveContactSheet(`corpus-pictures-${renderer}.png`, cells, size);
    });

    for (const model of models.filter(({ kind }) => kind === 'points or lines')) {
      it(`draws the outline of ${model.name}, and not a pixel to its side`, async () => {
        const [ours, reference] = await draw(model);
        const lit = square(2, size - 2).filter((at) => ours.data[at + 1] > 200);
        expectAgreement(
          model,
          shareOf(lit, (at) => standsOut(reference, at)),
          [ours, reference],
        );
        expect(lit.length, 'more than three sides').to.be.above(size * 2.75);
        expect(shareOf(lit, (at) => standsOut(reference, at + 4))).to.be.below(0.9);
      });
    }

    for (const model of models.filter(({ kind }) => kind === 'specular-glossiness')) {
      it(`shades ${model.name}, as its fallback material would not`, async () => {
        const pictures = await draw(model);
        expectAgreement(model, shareAgreeing(...pictures, mirror), pictures);
        const extension = /KHR_materials_pbrSpecularGlossiness"\s*:/;
        const fallback = await withSpoilt(model, extension, (url) => draw(model, url));
        expect(shareAgreeing(...fallback, mirror)).to.be.below(0.9);
      });
    }
  });
}
