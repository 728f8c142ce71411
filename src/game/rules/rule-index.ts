import { featureEvents } from '../../runtime/registry.ts';
import { ancestorsOf } from '../markup/ancestors.ts';
import { byRank } from '../markup/document-order.ts';
import type { GameEvent, Page } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';
import type { Rule } from './rule.ts';
import { hasComponent } from './targets.ts';

/** These happen to the game, and rules tell them apart by name. Others happen to a tag. */
const isNamedEvent = (type: string | null): boolean => type === 'action' || type === 'signal';

/** Finds the rules that an event sets off, without looking at any others. */
export class RuleIndex {
  readonly #page: Page;
  /** By the parent, or by the name of the action or signal. */
  readonly #rules = new Map<Tag | string | undefined, Set<Rule>>();

  constructor(page: Page) {
    this.#page = page;
  }

  add(rule: Rule): void {
    const key = keyOf(rule);
    this.#rules.set(key, (this.#rules.get(key) ?? new Set<Rule>()).add(rule));
  }

  remove(rule: Rule): void {
    const rules = this.#rules.get(keyOf(rule));
    if (rules?.delete(rule) && rules.size === 0) this.#rules.delete(keyOf(rule));
  }

  /** In document order. */
  find({ type, target, bubbles }: GameEvent, name: string | undefined): Rule[] {
    const rulesAt = (key: Tag | string | undefined): Rule[] =>
      [...(this.#rules.get(key) ?? [])].filter(({ settings }) => settings.event === type);
    if (isNamedEvent(type)) return rulesAt(name).sort(byRank);
    const around = bubbles ? ancestorsOf(this.#page, target) : [];
    const reached = around.filter((tag) => !this.#hasOwnEvents(tag, type));
    return [target, ...reached].flatMap(rulesAt).sort(byRank);
  }

  /** A trigger around another trigger has visitors of its own, and ignores the inner one's. */
  #hasOwnEvents(tag: Tag, type: string): boolean {
    const owner = featureEvents.get(type)?.ownedBy;
    const link = owner && this.#page.entityLinkOf(tag);
    return !!link?.scene && hasComponent({ ecs: link.scene.world, entity: link.entity }, owner);
  }
}

function keyOf({ settings, parent }: Rule): Tag | string {
  return isNamedEvent(settings.event) ? settings.name : parent;
}
