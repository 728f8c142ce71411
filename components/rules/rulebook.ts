import { TICKS_PER_SECOND, Time } from '../../src/runtime/time.ts';
import { tidy } from '../../src/schema/text.ts';
import { comesBefore, sceneOrWorldOf, worldOf } from '../markup/places.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import type { TagHandler, WorldParts } from '../tags/plain-tag.ts';
import { Performer } from './performer.ts';
import { ELEMENT_EVENTS, type ruleFields } from './rule-fields.ts';
import { conditionHolds, describeRule, faultOf, type Rule } from './rule.ts';
import { readVariable } from './values.ts';

/** Rules may set each other off this many times in a row, and this often in all, within a tick. */
const MAX_CHAIN = 100;
const MAX_CHAINED_DEEDS = 10_000;

type Link = PlainLink<typeof ruleFields>;

/** The rules whose deeds led to an event, latest first. */
interface Chain {
  readonly rule: Rule;
  readonly before: Chain | undefined;
  readonly length: number;
}

const ticksOf = (seconds: number): number => Math.max(1, Math.round(seconds * TICKS_PER_SECOND));

/** The rules of one world: which events set them off, and when. */
export class Rulebook implements TagHandler<typeof ruleFields> {
  readonly #world: WorldParts;
  readonly #performer: Performer;
  readonly #rules = new Map<Link, Rule>();
  readonly #listening = new AbortController();
  readonly #heard = new Set<string>();
  readonly #signalChains = new WeakMap<object, Chain>();
  #inOrder: Rule[] | undefined;
  #delayed: { rule: Rule; other: HTMLElement | null; ticks: number }[] = [];
  #chainedDeeds = 0;

  constructor(world: WorldParts) {
    this.#world = world;
    this.#performer = new Performer(world);
  }

  update(link: Link): void {
    const { element: world, director, reporter, game } = this.#world;
    const { element } = link;
    const holder = sceneOrWorldOf(element) ?? world;
    let parent = element.parentElement ?? world;
    // Editors wrap tags, but inside a HUD a button is a parent like any other.
    while (!parent.localName.startsWith('game-') && !parent.closest('game-hud')) {
      parent = parent.parentElement ?? world;
    }
    const isOfGame = holder === world && !('entity' in parent);
    const scene = isOfGame ? undefined : director.bindingOf(holder);
    if (!isOfGame && !scene) return this.remove(link);
    const read = link.read(reporter);
    const names = {
      name: tidy(read.name),
      do: tidy(read.do),
      target: tidy(read.target),
      if: tidy(read.if),
    };
    const settings = { ...read, ...names };
    const before = this.#rules.get(link);
    const isSame = before?.scene === scene && before?.parent === parent;
    const seen = readVariable(game.context.vars, settings.name);
    const rule = isSame
      ? before
      : { element, parent, scene, settings, age: -1, seen, stopped: false };
    rule.settings = settings;
    const fault = element.hasAttribute('event') ? faultOf(settings) : 'needs an event.';
    if (fault) this.#performer.warn(rule, fault);
    if (fault || !settings.event) return this.remove(link);
    this.#rules.set(link, rule);
    this.#inOrder = undefined;
    this.#listenFor(settings.event);
  }

  remove(link: Link): void {
    if (this.#rules.delete(link)) this.#inOrder = undefined;
  }

  afterTick(): void {
    this.#chainedDeeds = 0;
    if (this.#delayed.length > 0) this.#performDelayed();
    const rules = this.#ordered();
    for (let i = 0; i < rules.length; i++) {
      const rule = rules[i];
      if (!this.#timePassesFor(rule)) continue;
      if (rule.age < 0) this.#begin(rule);
      const { event, interval } = rule.settings;
      if (++rule.age % ticksOf(interval) === 0 && event === 'timer') this.#fire(rule, null);
    }
    this.#noticeChanges(undefined);
  }

  dispose(): void {
    this.#listening.abort();
    this.#performer.dispose();
  }

  #ordered(): Rule[] {
    return (this.#inOrder ??= [...this.#rules.values()].sort((a, b) =>
      comesBefore(a.element, b.element) ? -1 : 1,
    ));
  }

  #timePassesFor({ scene = this.#world.director.current?.binding }: Rule): boolean {
    return scene?.runtime.running === true;
  }

  /** A scene that is restored has started before, and so have the rules that it comes back with. */
  #begin(rule: Rule): void {
    const scene = rule.scene ?? this.#world.director.current?.binding;
    const earlierTicks = (scene?.world.resources.get(Time).tick ?? 0) - 1;
    const isRestored = scene?.restoredAtTick === earlierTicks && earlierTicks > 0;
    rule.age = isRestored ? earlierTicks : 0;
    // Until now, the script that defines its deed may still have been on its way.
    const isKnown = this.#performer.check(rule);
    if (isKnown && !isRestored && rule.settings.event === 'start') this.#fire(rule, null);
  }

  #listenFor(name: string): void {
    const isNamed = name === 'action' || name === 'signal';
    const type = isNamed ? `game-${name}` : ELEMENT_EVENTS[name as keyof typeof ELEMENT_EVENTS];
    if (!type || this.#heard.has(name)) return;
    this.#heard.add(name);
    const world = this.#world.element;
    const onEvent = (event: Event): void => {
      const target = event.target as Element;
      const detail = (event as CustomEvent<{ name?: string; down?: boolean; other?: HTMLElement }>)
        .detail;
      if ((target !== world && worldOf(target) !== world) || detail?.down === false) return;
      const rules = this.#ordered().filter(
        (rule) =>
          rule.settings.event === name &&
          (isNamed ? rule.settings.name === detail?.name : this.#reaches(event, rule)),
      );
      const chain = isNamed ? this.#signalChains.get(detail) : undefined;
      for (const rule of rules) this.#fire(rule, detail?.other ?? null, chain);
    };
    // Capturing, so that no listener of the page's can keep an event from the rules.
    world.addEventListener(type, onEvent, { capture: true, signal: this.#listening.signal });
  }

  #reaches(event: Event, { parent }: Rule): boolean {
    if (event.target === parent) return true;
    // A trigger inside another trigger has visitors of its own.
    const isTrigger = parent.localName === 'game-trigger' || parent.hasAttribute('trigger');
    const isOwn = isTrigger && /^game-(enter|exit)$/.test(event.type);
    return event.bubbles && !isOwn && parent.contains(event.target as Node);
  }

  #noticeChanges(chain: Chain | undefined): void {
    const { vars } = this.#world.game.context;
    const rules = this.#ordered();
    for (let i = 0; i < rules.length; i++) {
      const rule = rules[i];
      if (rule.settings.event !== 'change') continue;
      const value = readVariable(vars, rule.settings.name);
      if (Object.is(value, rule.seen)) continue;
      rule.seen = value;
      this.#fire(rule, null, chain);
    }
  }

  #fire(rule: Rule, other: HTMLElement | null, before?: Chain): void {
    const { settings, element, scene } = rule;
    if (rule.stopped || scene?.runtime.disabled || (settings.once && settings.done)) return;
    if (!conditionHolds(settings, this.#world.game.context.vars) || !this.#matches(rule, other))
      return;
    if (settings.once) {
      settings.done = true;
      (scene?.journal ?? this.#performer.journalOf(element)).setAttribute(element, 'done', '');
    }
    if (settings.delay > 0) this.#delayed.push({ rule, other, ticks: ticksOf(settings.delay) });
    else this.#perform(rule, other, before);
  }

  #matches(rule: Rule, other: HTMLElement | null): boolean {
    try {
      return !rule.settings.with || other?.matches(rule.settings.with) === true;
    } catch {
      this.#performer.warn(rule, `has with="${rule.settings.with}", which is not a CSS selector.`);
      return false;
    }
  }

  #perform(rule: Rule, other: HTMLElement | null, before?: Chain): void {
    const chain = { rule, before, length: (before?.length ?? 0) + 1 };
    if (before && (chain.length > MAX_CHAIN || ++this.#chainedDeeds > MAX_CHAINED_DEEDS)) {
      return this.#stop(chain);
    }
    this.#performer.perform(rule, other, (name) => {
      const detail = { name };
      this.#signalChains.set(detail, chain);
      this.#world.reporter.emit('signal', undefined, detail);
    });
    this.#noticeChanges(chain);
  }

  #performDelayed(): void {
    const waiting = this.#delayed;
    this.#delayed = [];
    for (const deed of waiting) {
      // A deed outlives the removal of its rule, but not the end of its scene.
      if (deed.rule.scene?.runtime.ended) continue;
      if (this.#timePassesFor(deed.rule) && --deed.ticks <= 0) this.#perform(deed.rule, deed.other);
      else this.#delayed.push(deed);
    }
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
    this.#world.reporter.report('error', { code: 'rule-loop', message }, chain.rule.element);
  }
}
