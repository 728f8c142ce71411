import type { MarkupContext } from '../markup/context.ts';
import type { SpawnContext } from '../prefabs/spawn.ts';
import type { Saves } from '../saves/saves.ts';
import { describeRule, type Rule } from './rule.ts';

/** The parts of a game that rules act on. */
export interface RuleContext extends MarkupContext, SpawnContext {
  readonly saves: Saves;
}

/** `fault` ends a sentence that begins with the rule. */
export function warnOfRule({ reporter }: RuleContext, rule: Rule, fault: string): void {
  const message = `${describeRule(rule)} ${fault}`.trim();
  reporter.report('warning', { code: 'invalid-rule', message }, rule.tag);
}
