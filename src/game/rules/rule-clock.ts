import type { World } from '../../ecs/index.ts';
import { TICKS_PER_SECOND, Time } from '../../runtime/time.ts';
import { byRank } from '../markup/document-order.ts';
import type { Tag } from '../markup/tag.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import { PendingDeeds, Rule, Starting, Timer } from './rule.ts';

export interface ClockListener {
  /** A rule has lived through its first tick. `isNew` is false if a save has brought it back. */
  onStart(rule: Rule, isNew: boolean): void;
  onTimer(rule: Rule): void;
  onDelayEnd(rule: Rule, other: Tag | null): void;
}

const ticksOf = (seconds: number): number => Math.max(1, Math.round(seconds * TICKS_PER_SECOND));

/** Counts the ticks of rules: their first, their timers and their delays. */
export class RuleClock {
  readonly #director: SceneDirector;
  readonly #listener: ClockListener;
  readonly #rules;
  readonly #starting;
  readonly #timers;
  readonly #pending;
  readonly #due: Rule[] = [];

  constructor(ecs: World, director: SceneDirector, listener: ClockListener) {
    this.#director = director;
    this.#listener = listener;
    this.#rules = ecs.storage(Rule);
    this.#starting = ecs.storage(Starting);
    this.#timers = ecs.storage(Timer);
    this.#pending = ecs.resources.get(PendingDeeds);
  }

  /** Call when the settings of a rule have changed. */
  follow({ entity, settings }: Rule): void {
    if (settings.event !== 'timer') this.#timers.remove(entity);
    else if (!this.#starting.contains(entity) && !this.#timers.contains(entity)) {
      this.#timers.insert(entity, { age: 0 });
    }
  }

  delay(rule: Rule, other: Tag | null): void {
    this.#pending.push({ rule, other, ticksLeft: ticksOf(rule.settings.delay) });
  }

  tick(): void {
    if (this.#pending.length > 0) this.#tickDelays();
    this.#findDue();
    if (this.#due.length > 0) this.#fireDue();
  }

  #timePassesFor({ scene = this.#director.current?.binding }: Rule): boolean {
    return scene?.runtime.running === true;
  }

  #tickDelays(): void {
    for (const deed of this.#pending.splice(0)) {
      const { rule, other } = deed;
      if (rule.scene?.runtime.ended) continue;
      if (this.#timePassesFor(rule) && --deed.ticksLeft <= 0)
        this.#listener.onDelayEnd(rule, other);
      else this.#pending.push(deed);
    }
  }

  #findDue(): void {
    const { indices: starting } = this.#starting;
    for (let i = 0; i < starting.length; i++) {
      const rule = this.#rules.getByIndex(starting[i]) as Rule;
      if (this.#timePassesFor(rule)) this.#due.push(rule);
    }
    const { indices, values: timers } = this.#timers;
    for (let i = 0; i < timers.length; i++) {
      const rule = this.#rules.getByIndex(indices[i]) as Rule;
      if (!this.#timePassesFor(rule)) continue;
      if (++timers[i].age % ticksOf(rule.settings.interval) === 0) this.#due.push(rule);
    }
  }

  #fireDue(): void {
    for (const rule of this.#due.splice(0).sort(byRank)) {
      if (this.#starting.contains(rule.entity)) this.#start(rule);
      else if (this.#timers.contains(rule.entity)) this.#listener.onTimer(rule);
    }
  }

  /** A scene that is restored has started before, and so have the rules that it comes back with. */
  #start(rule: Rule): void {
    const { entity, settings, scene = this.#director.current?.binding } = rule;
    const earlierTicks = (scene?.world.resources.get(Time).tick ?? 0) - 1;
    const isRestored = scene?.restoredAtTick === earlierTicks && earlierTicks > 0;
    const age = isRestored ? earlierTicks + 1 : 1;
    this.#starting.remove(entity);
    if (settings.event === 'timer') this.#timers.insert(entity, { age });
    this.#listener.onStart(rule, !isRestored);
    if (settings.event === 'timer' && age % ticksOf(settings.interval) === 0) {
      this.#listener.onTimer(rule);
    }
  }
}
