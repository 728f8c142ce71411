import { expect } from 'chai';
import { Compiler } from 'inkjs/full';
import { mount } from '../support/world.js';

const SRC = '/corpus/ink/TheIntercept.ink';
const TAG = `<game-dialog id="story" src="${SRC}" autoplay></game-dialog>`;

/** The same picks among choices, for the same seed. */
function picker(seed) {
  return (count) => (seed = (seed * 48271) % 2147483647) % count;
}

function bareTranscript(story, pick) {
  story.ResetState();
  const transcript = [];
  for (;;) {
    while (story.canContinue) transcript.push(story.Continue().trim());
    const choices = story.currentChoices.map(({ text }) => text);
    if (choices.length === 0) return transcript.filter(Boolean);
    transcript.push(choices);
    story.ChooseChoiceIndex(pick(choices.length));
  }
}

/** Every `interval` steps, it goes on in a new world from a save. */
async function ourTranscript(pick, interval) {
  let world = await mount(TAG);
  const transcript = [];
  for (let step = 1; !world.firstElementChild.done; step++) {
    if (step % interval === 0) {
      const [old, save] = [world, JSON.stringify(world.save())];
      world = await mount(TAG);
      await world.restore(save);
      old.remove();
    }
    const dialog = world.firstElementChild;
    const { text, choices } = dialog;
    if (text) transcript.push(text);
    if (choices.length > 0) transcript.push(choices);
    if (choices.length > 0) dialog.choose(pick(choices.length));
    else dialog.advance();
    world.step();
  }
  return transcript;
}

describe('The Intercept gives the same transcript as bare inkjs', () => {
  let story;
  before(async () => (story = new Compiler(await (await fetch(SRC)).text()).Compile()));

  for (const seed of [1, 22, 333]) {
    it(`from source and across saves, with the picks of seed ${seed}`, async () => {
      const expected = bareTranscript(story, picker(seed));
      expect(expected.length).to.be.above(100);
      expect(await ourTranscript(picker(seed), Infinity)).to.deep.equal(expected);
      expect(await ourTranscript(picker(seed), 23)).to.deep.equal(expected);
    });
  }
});
