import type { Variables } from '../../src/runtime/game-scope.ts';
import type { StoredOf } from '../../src/schema/field.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import type { ruleFields } from './rule-fields.ts';
import { readVariable, valueOfText } from './values.ts';

export type RuleSettings = StoredOf<typeof ruleFields>;

/** A `<game-on>` of a running scene, or of the game. */
export interface Rule {
  readonly element: HTMLElement;
  readonly parent: HTMLElement;
  /** Absent for a rule of the whole game. */
  readonly scene: SceneBinding | undefined;
  settings: RuleSettings;
  /** The ticks that it has lived through. */
  age: number;
  /** The value that its variable had when it last looked. */
  seen: unknown;
  /** Set when it is found to be part of an endless chain. */
  stopped: boolean;
}

export function conditionHolds(settings: RuleSettings, vars: Variables): boolean {
  const { equals, differs, above, below, atLeast, atMost } = settings;
  const name = settings.if || (settings.event === 'change' ? settings.name : '');
  const isCompared = (equals ?? differs ?? above ?? below ?? atLeast ?? atMost) !== null;
  if (!isCompared) return !settings.if || Boolean(readVariable(vars, name));
  const value = readVariable(vars, name);
  const number = typeof value === 'number' ? value : NaN;
  return (
    (equals === null || value === valueOfText(equals)) &&
    (differs === null || value !== valueOfText(differs)) &&
    (above === null || number > above) &&
    (below === null || number < below) &&
    (atLeast === null || number >= atLeast) &&
    (atMost === null || number <= atMost)
  );
}

/** What is missing from a rule, if anything is. */
export function faultOf(settings: RuleSettings): string | undefined {
  const { event, name, equals, differs, above, below, atLeast, atMost } = settings;
  if (!settings.do) return 'needs a deed, such as do="remove".';
  if (!name && (event === 'action' || event === 'change' || event === 'signal')) {
    return `needs the name of its ${event === 'change' ? 'variable' : event}, as name="…".`;
  }
  const isCompared = (equals ?? differs ?? above ?? below ?? atLeast ?? atMost) !== null;
  if (isCompared && !settings.if && event !== 'change') return 'compares no variable: add if="…".';
  return undefined;
}

/** The start of the tag, to tell a rule from its neighbours in a message. */
export function describeRule({ settings }: Rule): string {
  return `<game-on event="${settings.event}" do="${settings.do}">`;
}
