import type { FeatureEventName } from '../../runtime/elements.ts';
import { featureEvents, features } from '../../runtime/registry.ts';
import type { Field, StoredOf } from '../../schema/field.ts';
import * as field from '../../schema/types/index.ts';

const OWN_EVENTS = [
  'start',
  'click',
  'pointerenter',
  'pointerleave',
  'action',
  'timer',
  'change',
  'signal',
] as const;

/** What a rule can react to. A feature adds to it through `GameElements.Events`. */
export type RuleEvent = (typeof OWN_EVENTS)[number] | FeatureEventName;

let events: { featureCount: number; field: Field<string | null, string | null> } | undefined;

/** Features bring events of their own, and a script may define one at any time. */
function eventField(): Field<string | null, string | null> {
  if (events?.featureCount !== features.length) {
    const names = [...new Set([...OWN_EVENTS, ...featureEvents.keys()])];
    const choice = field.choice(names, { help: 'What it reacts to.' });
    events = { featureCount: features.length, field: field.optional(choice) };
  }
  return events.field;
}

export const ruleFields = {
  get event() {
    return eventField();
  },
  name: field.text({ help: 'The action, the variable that changes, or the signal.' }),
  interval: field.number({ default: 1, min: 0.01, unit: 's', help: 'The period of a timer.' }),
  with: field.text({ help: 'A CSS selector that whoever enters, leaves or collides must match.' }),
  do: field.text({ help: 'The deed.' }),
  target: field.text({
    help: 'What the deed acts on: `#id`, `other`, `player` or a name. The parent by default.',
  }),
  attribute: field.text({ help: 'Which attribute `set-attribute` sets.' }),
  value: field.text({ help: 'What the deed acts with.' }),
  if: field.text({
    help: 'A variable to compare. With no comparison, it must be true, or not 0 or empty.',
  }),
  equals: field.optional(field.text({ help: 'The variable must equal this.' }), null),
  differs: field.optional(field.text({ help: 'The variable must differ from this.' }), null),
  above: field.optional(field.number({ help: 'The variable must be greater than this.' })),
  below: field.optional(field.number({ help: 'The variable must be less than this.' })),
  atLeast: field.optional(field.number({ help: 'The variable must be this or greater.' })),
  atMost: field.optional(field.number({ help: 'The variable must be this or less.' })),
  delay: field.number({ min: 0, unit: 's', help: 'How long after the event the deed is done.' }),
  once: field.flag({ help: 'Reacts only the first time, until its scene starts again.' }),
  done: field.flag({ help: 'Set by a `once` rule when it has reacted.' }),
};

export type RuleSettings = StoredOf<typeof ruleFields>;
