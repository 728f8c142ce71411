import * as field from '../../src/schema/types/index.ts';

/** The events that reach a rule from its parent or from within it, with their DOM names. */
export const ELEMENT_EVENTS = {
  enter: 'game-enter',
  exit: 'game-exit',
  collide: 'game-collide',
  click: 'click',
  pointerenter: 'pointerenter',
  pointerleave: 'pointerleave',
  respawn: 'game-respawn',
  animationend: 'game-animationend',
  tweenend: 'game-tweenend',
  dialogend: 'game-dialogend',
} as const;

const elementEvents = Object.keys(ELEMENT_EVENTS) as (keyof typeof ELEMENT_EVENTS)[];
const text = (help: string): ReturnType<typeof field.text> => field.text({ help });
const limit = (help: string): ReturnType<typeof field.optional<number, number>> =>
  field.optional(field.number({ help }));

export const ruleFields = {
  event: field.optional(
    field.choice(['start', ...elementEvents, 'action', 'timer', 'change', 'signal'], {
      help: 'What it reacts to.',
    }),
  ),
  name: text('The action, the variable that changes, or the signal.'),
  interval: field.number({ default: 1, min: 0.01, unit: 's', help: 'The period of a timer.' }),
  with: text('A CSS selector that whoever enters, leaves or collides must match.'),
  do: text('The deed.'),
  target: text('What the deed acts on: `#id`, `other`, `player` or a name. The parent by default.'),
  attribute: text('Which attribute `set-attribute` sets.'),
  value: text('What the deed acts with.'),
  if: text('A variable to compare. With no comparison, it must be true, or not 0 or empty.'),
  equals: field.optional(text('The variable must equal this.'), null),
  differs: field.optional(text('The variable must differ from this.'), null),
  above: limit('The variable must be greater than this.'),
  below: limit('The variable must be less than this.'),
  atLeast: limit('The variable must be this or greater.'),
  atMost: limit('The variable must be this or less.'),
  delay: field.number({ min: 0, unit: 's', help: 'How long after the event the deed is done.' }),
  once: field.flag({ help: 'Reacts only the first time, until its scene starts again.' }),
  done: field.flag({ help: 'Set by a `once` rule when it has reacted.' }),
};
