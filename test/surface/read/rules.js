// The events and deeds that a running world accepts in a rule.
import { namesOf } from '../facts.js';

const NONSENSE = 'no-such-thing';

/** Runs in the page. Gives the warning that each name draws as the value of `attribute`, if any. */
async function tryRules({ attribute, names }) {
  const world = document.querySelector('game-world');
  const holder = world.appendChild(document.createElement('game-entity'));
  const warnings = {};
  for (const name of names) {
    const rule = document.createElement('game-on');
    const attributes = { event: 'signal', name: 'quiet', do: 'signal', target: 'other' };
    for (const each of Object.entries({ ...attributes, [attribute]: name })) {
      rule.setAttribute(...each);
    }
    rule.addEventListener('game-warning', ({ detail }) => (warnings[name] = detail.message));
    holder.append(rule);
  }
  await world.settled();
  world.step();
  await world.settled();
  holder.remove();
  return warnings;
}

async function accepted(page, attribute, known) {
  const { [NONSENSE]: refusal } = await page.evaluate(tryRules, { attribute, names: [NONSENSE] });
  if (!refusal)
    throw new Error(`A rule accepts ${attribute}="${NONSENSE}", so none can be tested.`);
  // The refusal lists what is accepted, among other words.
  const words = refusal.match(/[a-z][a-z-]*/g).filter((word) => word !== NONSENSE);
  const names = [...new Set([...known, ...words])];
  const warnings = await page.evaluate(tryRules, { attribute, names });
  return names.filter((name) => !Object.hasOwn(warnings, name));
}

export async function readRules(page, released) {
  const events = await accepted(page, 'event', namesOf(released, 'rules', 'event'));
  const deeds = await accepted(page, 'do', namesOf(released, 'rules', 'deed'));
  return {
    rules: [...events.map((name) => `event ${name}`), ...deeds.map((name) => `deed ${name}`)],
  };
}
