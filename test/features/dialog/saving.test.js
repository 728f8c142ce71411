import { expect } from 'chai';
import { listen } from '../../support/files.js';
import { expectProblem } from '../../support/world.js';
import { readOn, tell } from './talking.js';

const INN = `VAR coins = 3
LIST mood = (calm), cross
-> road
=== road
A road.
-> inn
=== inn
~ mood = cross
An inn. # signal: door
* [Eat]
  ~ coins--
  You eat.
  You pay.
- Roads: {road}, coins: {coins}, mood: {mood}.
-> END`;

async function saveAtMeal() {
  const parts = await tell(INN);
  readOn(parts.dialog);
  parts.dialog.choose(0);
  return { ...parts, save: parts.world.save() };
}

const REST = ['You eat.', 'You pay.', 'Roads: 1, coins: 2, mood: cross.'];

describe('a dialogue in a save', () => {
  it('goes on from its line, in the same world and in a new one', async () => {
    const { world, dialog, save } = await saveAtMeal();
    readOn(dialog);
    await world.restore(save);
    expect(readOn(dialog)).to.deep.equal(REST);
    const fresh = await tell(INN);
    await fresh.world.restore(JSON.stringify(save));
    expect(readOn(fresh.dialog)).to.deep.equal(REST);
  });

  it('opens a save of version 1', async () => {
    const { world, dialog } = await tell(INN);
    const file = await fetch(new URL('fixtures/save-1.json', import.meta.url));
    await world.restore(await file.text());
    expect(readOn(dialog)).to.deep.equal(REST);
  });

  it('offers its choices again and sends no signal twice; one that has ended stays so', async () => {
    const { world, dialog } = await tell(INN);
    readOn(dialog);
    const save = world.save();
    world.step();
    const heard = listen(world, 'signal');
    await world.restore(save);
    expect([dialog.text, dialog.choices, heard]).to.deep.equal(['An inn.', ['Eat'], []]);
    dialog.stop();
    await world.restore(world.save());
    expect([dialog.text, dialog.choices, dialog.done]).to.deep.equal(['', [], true]);
  });

  it('recovers at its knot after an edit, with its variables and earlier visits', async () => {
    const { save } = await saveAtMeal();
    const { world, dialog } = await tell(
      INN.replace('An inn.', 'New.\n{coins > 0: Warm.}\nAn inn.'),
    );
    await world.restore(save);
    world.step();
    expectProblem('story-changed', 'the knot "inn"');
    expect(readOn(dialog)).to.deep.equal(['New.', 'Warm.', 'An inn.']);
    dialog.choose(0);
    expect(readOn(dialog).at(-1)).to.equal('Roads: 1, coins: 1, mood: cross.');
  });

  it('recovers at the top if its knot is gone, and after a reload of the file', async () => {
    const { world, dialog, host, src } = await saveAtMeal();
    host.files['story.ink'] = INN.replaceAll('inn', 'tavern');
    await world.assets.reload(src);
    world.step();
    expectProblem('story-changed', 'its top');
    expect([dialog.text, world.vars.coins]).to.deep.equal(['A road.', 2]);
  });

  it('starts afresh, with a warning, from a damaged state', async () => {
    const { world, dialog, save } = await saveAtMeal();
    save.loose[0].data['dialog-progress'].ink = '{"inkSaveVersion":10}';
    await world.restore(save);
    world.step();
    expectProblem('save-mismatch', 'starts afresh');
    expect(dialog.text).to.equal('A road.');
  });
});
