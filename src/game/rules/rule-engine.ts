import type { World } from '../../ecs/index.ts';
import type { DataElement, DataHandler } from '../../runtime/feature.ts';
import { isGameTag } from '../../runtime/registry.ts';
import { tidy } from '../../schema/text.ts';
import { ancestorsOf, isSceneOrWorld } from '../markup/ancestors.ts';
import { DocumentOrder } from '../markup/document-order.ts';
import type { GameEvent } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';
import { faultOf } from './conditions.ts';
import { DeedRunner } from './deed-runner.ts';
import { type RuleContext, warnOfRule } from './rule-context.ts';
import type { RuleSettings } from './rule-fields.ts';
import { RuleIndex } from './rule-index.ts';
import { Rule, Starting } from './rule.ts';
import { readVariable } from './variables.ts';

/** What rules read of an event's `detail`. */
interface Detail {
  readonly name?: string;
  readonly down?: boolean;
  readonly other?: Tag | null;
}

function tidied(read: RuleSettings): RuleSettings {
  const [name, deed, target, variable] = [read.name, read.do, read.target, read.if].map(tidy);
  return { ...read, name, do: deed, target, if: variable };
}

/** Keeps an entity for each `<game-on>` that runs, and hands events to those that they set off. */
export class RuleEngine implements DataHandler<RuleSettings> {
  readonly #context: RuleContext;
  readonly #ecs: World;
  readonly #order: DocumentOrder;
  readonly #index: RuleIndex;
  readonly #runner: DeedRunner;
  readonly #rules = new Map<Tag, Rule>();
  /** By type of event. Each stops a listener on the page. */
  readonly #listening = new Map<string, () => void>();

  constructor(context: RuleContext) {
    this.#context = context;
    this.#ecs = context.game.scope;
    this.#order = new DocumentOrder(context.page);
    this.#index = new RuleIndex(context.page);
    this.#runner = new DeedRunner(context);
    context.reporter.onEvent = this.#onEvent;
  }

  update(data: DataElement<RuleSettings>): void {
    const { page } = this.#context;
    const place = this.#placeOf(data.element);
    if (!place) return this.remove(data);
    const settings = tidied(data.read());
    const before = this.#rules.get(data.element);
    const isSame = before?.scene === place.scene && before?.parent === place.parent;
    if (isSame) this.#unlist(before);
    else this.remove(data);
    const rule = isSame ? before : this.#create(data.element, place, settings);
    rule.settings = settings;
    const hasEvent = page.getAttribute(rule.tag, 'event') !== null;
    const fault = hasEvent ? faultOf(settings) : 'needs an event.';
    if (fault) warnOfRule(this.#context, rule, fault);
    if (fault || !settings.event) this.remove(data);
    else this.#list(rule, settings.event);
  }

  remove({ element }: DataElement<RuleSettings>): void {
    const rule = this.#rules.get(element);
    if (!rule) return;
    this.#unlist(rule);
    this.#rules.delete(element);
    this.#ecs.delete(rule.entity);
  }

  afterFlush(): void {
    this.#order.update();
  }

  afterTick(): void {
    this.#runner.tick();
  }

  dispose(): void {
    this.#context.reporter.onEvent = undefined;
    for (const stop of this.#listening.values()) stop();
  }

  /** Undefined while its scene does not run. */
  #placeOf(tag: Tag): Pick<Rule, 'parent' | 'scene'> | undefined {
    const { page, director } = this.#context;
    const around = ancestorsOf(page, tag);
    // Editors wrap tags, but inside a HUD a button is a parent like any other.
    const isInHud = around.some(({ localName }) => localName === 'game-hud');
    const parent = around.find(({ localName }) => isInHud || isGameTag(localName)) ?? page.world;
    const holder = around.find(isSceneOrWorld) ?? page.world;
    if (holder === page.world && !page.entityLinkOf(parent)) return { parent, scene: undefined };
    const scene = director.bindingOf(holder);
    return scene && { parent, scene };
  }

  #create(tag: Tag, place: Pick<Rule, 'parent' | 'scene'>, settings: RuleSettings): Rule {
    const entity = this.#ecs.create();
    const seen = readVariable(this.#context.game.context.vars, settings.name);
    const rule = { entity, tag, rank: Infinity, ...place, settings, seen, stopped: false };
    this.#ecs.storage(Rule).insert(entity, rule);
    this.#ecs.storage(Starting).insert(entity, true);
    this.#rules.set(tag, rule);
    return rule;
  }

  #list(rule: Rule, event: string): void {
    this.#order.add(rule);
    this.#runner.clock.follow(rule);
    if (event === 'change') return this.#runner.watch.add(rule);
    if (event === 'start' || event === 'timer') return;
    this.#index.add(rule);
    if (this.#listening.has(event)) return;
    this.#listening.set(event, this.#context.page.listen(event, this.#onEvent));
  }

  #unlist(rule: Rule): void {
    this.#order.remove(rule);
    this.#index.remove(rule);
    this.#runner.watch.remove(rule);
  }

  readonly #onEvent = (event: GameEvent): void => {
    const detail = (event.detail ?? {}) as Detail;
    if (!this.#listening.has(event.type) || detail.down === false) return;
    for (const rule of this.#index.find(event, detail.name)) {
      this.#runner.fire(rule, detail.other ?? null, this.#runner.causeOf(detail));
    }
  };
}
