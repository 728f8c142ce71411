// Draws the corpus through our tags beside three.js, with the same camera and light.
import { expect } from 'chai';
import { models, withSpoilt } from './compare/models.js';
import { openStudio } from './compare/our-side.js';
import { agreement, saveContactSheet } from './compare/pictures.js';
import { openThree } from './compare/three-side.js';

const size = 112;
const BACKGROUND = [38, 70, 96];
const background = `rgb(${BACKGROUND})`;
const ambient = '#555';
const sun = { rotation: [-30, 25, 0], intensity: 2.5 };

const compared = models.filter(({ kind }) => kind === 'ordinary');
const allowedFailures = Math.floor(compared.length * 0.02);
const references = new Map();

/** The shot of a model on which the two sides agree least. */
async function compare(studio, model, url = model.url) {
  const { view, shots, pictures } = references.get(model);
  const results = (await studio.draw(url, view, shots)).map((ours, i) => ({
    share: agreement(ours, pictures[i], BACKGROUND),
    pictures: [ours, pictures[i]],
  }));
  const worst = results.reduce((a, b) => (b.share <= a.share ? b : a));
  const label = `${(worst.share * 100).toFixed(1)}% ${model.name}`;
  return { ...worst, label, passed: worst.share >= 0.9 };
}

describe('the corpus beside three.js', function () {
  this.timeout(300_000);

  before(async () => {
    const draw = openThree({ size, background, ambient, sun });
    for (const model of compared) references.set(model, await draw(model.url, model.camera));
  });

  for (const renderer of ['webgpu', 'webgl2']) {
    describe(`on ${renderer}`, () => {
      let studio;

      before(async () => {
        const sceneAttributes = `background="${background}" ambient="${ambient}"`;
        const lights = `<game-light rotation="${sun.rotation}" intensity="${sun.intensity}"></game-light>`;
        studio = await openStudio({ renderer, size, sceneAttributes, lights });
        expect(studio.world.stats.backend).to.equal(renderer);
      });

      after(() => studio.close());

      it('agrees on nine in ten covered pixels for 98% of the models', async () => {
        const results = [];
        for (const model of compared) results.push(await compare(studio, model));
        const sheet = await saveContactSheet(`corpus-three-${renderer}.png`, results, size);
        const failures = results.filter(({ passed }) => !passed).map(({ label }) => label);
        const lowest = results.toSorted((a, b) => a.share - b.share).slice(0, 5);
        console.log(`${renderer}: ${results.length - failures.length} of ${results.length} agree.`);
        console.log(`Least: ${lowest.map(({ label }) => label).join(', ')}. See ${sheet}`);
        expect(results.length).to.be.above(100);
        expect(failures.length, failures.join(', ')).to.be.at.most(allowedFailures);
      });

      for (const [dropped, keys] of [
        ['textures', /Texture"\s*:/],
        ['skinning', /skin"\s*:/],
      ]) {
        it(`would not agree without ${dropped}`, async () => {
          let failures = 0;
          for (const model of compared.filter(({ text }) => keys.test(text))) {
            const { passed } = await withSpoilt(model, keys, (url) => compare(studio, model, url));
            if (!passed && (await compare(studio, model)).passed) failures++;
            if (failures > allowedFailures) break;
          }
          expect(failures).to.be.above(allowedFailures);
        });
      }
    });
  }
});
