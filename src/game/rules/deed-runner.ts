import { messageOf } from '../../schema/text.ts';
import type { Tag } from '../markup/tag.ts';
import { conditionHolds } from './conditions.ts';
import { deedOf, describeUnknownDeed } from './deeds.ts';
import { RuleClock } from './rule-clock.ts';
import { type RuleContext, warnOfRule } from './rule-context.ts';
import { type Chain, describeRule, type Rule } from './rule.ts';
import { TargetGone } from './targets.ts';
import { VariableWatch } from './variable-watch.ts';

/** Rules may set each other off this many times in a row, and this often in all, within a tick. */
const MAX_CHAIN = 100;
const MAX_CHAINED_DEEDS = 10_000;

/** Takes a rule that has been set off to its deed, and stops those that would never end. */
export class DeedRunner {
  readonly clock: RuleClock;
  readonly watch: VariableWatch;
  readonly #context: RuleContext;
  /** By the `detail` of each signal that a deed has sent. */
  readonly #causes = new WeakMap<object, Chain>();
  #chainedDeeds = 0;

  constructor(context: RuleContext) {
    const { game, director } = context;
    this.#context = context;
    this.watch = new VariableWatch(game.context.vars, (rule, cause) =>
      this.fire(rule, null, cause),
    );
    this.clock = new RuleClock(game.scope, director, {
      onStart: (rule, isNew) => this.#start(rule, isNew),
      onTimer: (rule) => this.fire(rule, null),
      onDelayEnd: (rule, other) => this.#run(rule, other),
    });
  }

  tick(): void {
    this.#chainedDeeds = 0;
    this.clock.tick();
    this.watch.check(undefined);
  }

  causeOf(detail: object): Chain | undefined {
    return this.#causes.get(detail);
  }

  /** Does a rule's deed, now or after its delay, if its conditions hold. */
  fire(rule: Rule, other: Tag | null, cause?: Chain): void {
    const { game, director } = this.#context;
    const { settings, tag, scene } = rule;
    if (rule.stopped || scene?.runtime.disabled || (settings.once && settings.done)) return;
    if (!conditionHolds(settings, game.context.vars) || !this.#matches(rule, other)) return;
    if (settings.once) {
      settings.done = true;
      (scene?.journal ?? director.journalOf(tag)).setAttribute(tag, 'done', '');
    }
    if (settings.delay > 0) this.clock.delay(rule, other);
    else this.#run(rule, other, cause);
  }

  /** Until now, the script that defines its deed may still have been on its way. */
  #start(rule: Rule, isNew: boolean): void {
    const { event, do: name } = rule.settings;
    if (!deedOf(name)) warnOfRule(this.#context, rule, describeUnknownDeed(name));
    else if (isNew && event === 'start') this.fire(rule, null);
  }

  #matches(rule: Rule, other: Tag | null): boolean {
    const { with: selector } = rule.settings;
    try {
      return !selector || (other !== null && this.#context.page.matches(other, selector));
    } catch {
      warnOfRule(this.#context, rule, `has with="${selector}", which is not a CSS selector.`);
      return false;
    }
  }

  #run(rule: Rule, other: Tag | null, before?: Chain): void {
    const context = this.#context;
    const chain = { rule, before, length: (before?.length ?? 0) + 1 };
    if (before && (chain.length > MAX_CHAIN || ++this.#chainedDeeds > MAX_CHAINED_DEEDS)) {
      return this.#stop(chain);
    }
    const deed = deedOf(rule.settings.do);
    if (!deed) return warnOfRule(context, rule, describeUnknownDeed(rule.settings.do));
    const signal = (name: string): void => {
      const detail = { name };
      this.#causes.set(detail, chain);
      context.reporter.emit('signal', undefined, detail);
    };
    try {
      deed({ context, rule, other, signal }, rule.settings);
    } catch (error) {
      if (!(error instanceof TargetGone)) {
        warnOfRule(context, rule, `cannot be done: ${messageOf(error)}`);
      }
    }
    this.watch.check(chain);
  }

  /** Stops the rules that come up again and again in a chain. */
  #stop(chain: Chain): void {
    const [met, repeated] = [new Set<Rule>(), new Set<Rule>([chain.rule])];
    for (let at: Chain | undefined = chain; at; at = at.before) {
      if (met.has(at.rule)) repeated.add(at.rule);
      met.add(at.rule);
    }
    for (const rule of repeated) rule.stopped = true;
    const rules = [...repeated].reverse().map(describeRule).join(' → ');
    const message = `These rules set each other off for ever, and have been stopped: ${rules}`;
    this.#context.reporter.report('error', { code: 'rule-loop', message }, chain.rule.tag);
  }
}
