import type { Variables } from '../../runtime/game-scope.ts';
import { partitionPoint } from '../markup/document-order.ts';
import type { Chain, Rule } from './rule.ts';
import { readVariable } from './variables.ts';

interface Watch {
  /** The value when the variable was last checked. */
  seen: unknown;
  readonly rules: Set<Rule>;
}

const UNSEEN = Symbol();

/** Sets off `change` rules. A check costs one comparison for each variable, however many rules it has. */
export class VariableWatch {
  readonly #vars: Variables;
  readonly #fire: (rule: Rule, cause: Chain | undefined) => void;
  readonly #watches = new Map<string, Watch>();
  /** The rules whose variables have changed, in document order, and what led to each. */
  readonly #due: Rule[] = [];
  readonly #causes = new Map<Rule, Chain | undefined>();
  #cause: Chain | undefined;
  #isFiring = false;

  constructor(vars: Variables, fire: (rule: Rule, cause: Chain | undefined) => void) {
    this.#vars = vars;
    this.#fire = fire;
  }

  add(rule: Rule): void {
    const { name } = rule.settings;
    const watch = this.#watches.get(name) ?? { seen: rule.seen, rules: new Set() };
    if (!Object.is(watch.seen, rule.seen)) watch.seen = UNSEEN;
    watch.rules.add(rule);
    this.#watches.set(name, watch);
  }

  remove(rule: Rule): void {
    const { name } = rule.settings;
    const rules = this.#watches.get(name)?.rules;
    if (rules?.delete(rule) && rules.size === 0) this.#watches.delete(name);
  }

  /** `cause` is the chain of deeds that may have changed a variable. */
  check(cause: Chain | undefined): void {
    this.#cause = cause;
    this.#watches.forEach(this.#checkVariable);
    // What these deeds change in turn joins the same queue, which keeps all in document order.
    if (this.#isFiring) return;
    this.#isFiring = true;
    while (this.#due.length > 0) this.#fireIfChanged(this.#due.shift() as Rule);
    this.#isFiring = false;
  }

  readonly #checkVariable = (watch: Watch, name: string): void => {
    const value = readVariable(this.#vars, name);
    if (Object.is(value, watch.seen)) return;
    watch.seen = value;
    this.#enqueue(watch.rules);
  };

  #enqueue(rules: Iterable<Rule>): void {
    for (const rule of rules) {
      if (this.#causes.has(rule)) continue;
      this.#causes.set(rule, this.#cause);
      const index = partitionPoint(this.#due, ({ rank }) => rank <= rule.rank);
      this.#due.splice(index, 0, rule);
    }
  }

  #fireIfChanged(rule: Rule): void {
    const cause = this.#causes.get(rule);
    const value = readVariable(this.#vars, rule.settings.name);
    this.#causes.delete(rule);
    if (Object.is(value, rule.seen)) return;
    rule.seen = value;
    this.#fire(rule, cause);
  }
}
