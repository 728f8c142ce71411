import type { Variables } from '../../runtime/game-scope.ts';
import type { RuleSettings } from './rule-fields.ts';
import { readVariable, valueOfText } from './variables.ts';

function isComparison({ equals, differs, above, below, atLeast, atMost }: RuleSettings): boolean {
  return (equals ?? differs ?? above ?? below ?? atLeast ?? atMost) !== null;
}

export function conditionHolds(settings: RuleSettings, vars: Variables): boolean {
  const { equals, differs, above, below, atLeast, atMost } = settings;
  const name = settings.if || (settings.event === 'change' ? settings.name : '');
  if (!isComparison(settings)) return !settings.if || Boolean(readVariable(vars, name));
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
  const { event, name } = settings;
  if (!settings.do) return 'needs a deed, such as do="remove".';
  if (!name && (event === 'action' || event === 'change' || event === 'signal')) {
    return `needs the name of its ${event === 'change' ? 'variable' : event}, as name="…".`;
  }
  if (isComparison(settings) && !settings.if && event !== 'change')
    return 'compares no variable: add if="…".';
  return undefined;
}
