import { userDeeds } from '../../src/runtime/define-deed.ts';
import { listOf, messageOf } from '../../src/schema/text.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { sceneOrWorldOf } from '../markup/places.ts';
import { gameJournals, Journal } from '../scenes/journal.ts';
import type { WorldParts } from '../tags/plain-tag.ts';
import { deeds, type Doing } from './deeds.ts';
import { describeRule, type Rule } from './rule.ts';
import { findTarget, TargetGone } from './targets.ts';

/** Does the deeds of one world's rules, and reports those that cannot be done. */
export class Performer {
  /** For changes outside any scene, which last until the world ends. */
  readonly #gameJournal = new Journal();
  readonly #world: WorldParts;

  constructor(world: WorldParts) {
    this.#world = world;
    gameJournals.set(world.element, this.#gameJournal);
  }

  /** The journal of the scene that an element is in. A scene's own tag is the game's. */
  readonly journalOf = (element: Element): Journal => {
    const { director, element: world } = this.#world;
    const holder = sceneOrWorldOf(element) ?? world;
    const isOfGame = holder === world && element !== world && !('entity' in element);
    const scene = holder === world ? director.current?.binding : director.bindingOf(holder);
    return isOfGame || !scene ? this.#gameJournal : scene.journal;
  };

  /** Warns, and returns false, if a rule's deed is not defined. */
  check(rule: Rule): boolean {
    const name = rule.settings.do;
    if (userDeeds.has(name) || Object.hasOwn(deeds, name)) return true;
    const names = [...Object.keys(deeds), ...userDeeds.keys()];
    this.warn(rule, `names no deed: it accepts ${listOf(names)}. ${didYouMean(name, names)}`);
    return false;
  }

  perform(rule: Rule, other: HTMLElement | null, signal: (name: string) => void): void {
    if (!this.check(rule)) return;
    const world = this.#world;
    const { do: name, target: targetName, value, attribute } = rule.settings;
    const find = (wanted: string): HTMLElement => findTarget(wanted, rule, other, world);
    const doing: Doing = {
      get target() {
        return find(targetName);
      },
      ...{ targetName, value, other, rule: rule.element, game: world.game.context },
      ...{ world, attribute, journalOf: this.journalOf, find, signal },
    };
    try {
      (userDeeds.get(name) ?? deeds[name])(doing);
    } catch (error) {
      if (!(error instanceof TargetGone)) this.warn(rule, `cannot be done: ${messageOf(error)}`);
    }
  }

  warn(rule: Rule, fault: string): void {
    const message = `${describeRule(rule)} ${fault}`.trim();
    this.#world.reporter.report('warning', { code: 'invalid-rule', message }, rule.element);
  }

  dispose(): void {
    this.#gameJournal.undo();
  }
}
