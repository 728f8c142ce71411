import { components } from '../../src/runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../src/runtime/define-extension.ts';
import { GameEntityBase, linkOfEntity } from '../game-entity.ts';
import { inheritances } from '../prefabs/inheritance.ts';
import { followsPrefab, Instances } from '../prefabs/instances.ts';
import { problemOf } from '../scenes/managed-scene.ts';
import { SceneLink } from '../scenes/scene-link.ts';
import type { TagHandler, WorldParts } from '../tags/plain-tag.ts';
import { plainTags } from '../tags/plain-tags.ts';
import { EntityLink } from './entity-link.ts';
import { LinkedElement } from './linked-element.ts';
import { warnOfUnknownTags } from './misspellings.ts';
import { closestAncestor, prefabOf } from './places.ts';
import { PlainLink } from './plain-link.ts';
import { type Member, type Roster, type RosterListener, rosterOf } from './roster.ts';
import { linkOfWorld } from './world-link.ts';

const isHolder = (element: Element): element is HTMLElement =>
  element instanceof GameEntityBase || /^game-(scene|world|prefab)$/.test(element.localName);

const afterFlush = (handler: TagHandler): void => handler.afterFlush?.();
const afterTick = (handler: TagHandler): void => handler.afterTick?.();

/**
 * Keeps a game in line with the tags inside its world. Changes of structure are gathered and applied
 * together, so a tag that is removed and put back within one task keeps its entity.
 */
export class MarkupTree implements RosterListener {
  readonly #world: WorldParts;
  readonly #roster: Roster;
  readonly #movedEntities = new Set<EntityLink>();
  readonly #changedTags = new Set<PlainLink>();
  readonly #handlers = new Map<string, TagHandler>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #stopListening: (() => void)[];
  readonly #instances: Instances;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(world: WorldParts) {
    const { element, game, reporter } = world;
    const worldLink = linkOfWorld(element);
    this.#world = world;
    this.#roster = rosterOf(element);
    this.#roster.listener = this;
    this.#instances = new Instances(
      world.prefabs,
      (tag, name) => tag instanceof GameEntityBase && linkOfEntity(tag).hasPreset(name),
    );
    worldLink.connect({ world: game.scope, reporter });
    this.#stopListening = [
      components.onAdd((slots) => this.#members(EntityLink).forEach((l) => l.adoptSlots(slots))),
      sceneExtensions.onAdd((slots) =>
        this.#members(SceneLink).forEach((l) => l.adoptSlots(slots)),
      ),
      gameExtensions.onAdd((slots) => worldLink.adoptSlots(slots)),
      () => worldLink.connect(undefined),
    ];
    this.#observer.observe(element, { subtree: true, childList: true, attributes: true });
    warnOfUnknownTags(element, element, reporter);
  }

  onChange(member: Member): void {
    if (member instanceof EntityLink) {
      member.catchUp = MarkupTree.#follow;
      this.#movedEntities.add(member);
    } else if (member instanceof PlainLink) {
      this.#changedTags.add(member);
    } else {
      this.#world.director.isStale = true;
    }
    // A manual or sleeping world has no next frame to do it in.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#world.element.isConnected) this.#world.game.refresh();
    });
  }

  /** Has every tag find its place again, after scenes have begun or ended. */
  revisitAll(): void {
    for (const member of this.#roster.members) {
      if (!(member instanceof SceneLink)) this.onChange(member);
    }
  }

  takeAttributes(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  flush(): void {
    if (this.#roster.listener !== this) return;
    this.takeAttributes();
    this.#world.director.update();
    while (
      this.#changedTags.size > 0 ||
      this.#movedEntities.size > 0 ||
      this.#world.prefabs.isStale
    ) {
      this.#updateTags();
      for (const link of this.#movedEntities) link.catchUp?.(link);
      this.#movedEntities.clear();
    }
    this.#handlers.forEach(afterFlush);
  }

  afterTick(): void {
    this.#handlers.forEach(afterTick);
  }

  dispose(): void {
    this.#roster.listener = undefined;
    clearTimeout(this.#timer);
    this.#observer.disconnect();
    for (const stop of this.#stopListening) stop();
    for (const link of this.#movedEntities) link.catchUp?.(link);
    for (const link of new Set([...this.#changedTags, ...this.#members(PlainLink)])) {
      this.#handlers.get(link.element.localName)?.remove(link);
    }
    for (const handler of this.#handlers.values()) handler.dispose?.();
  }

  /** Puts an entity where its tag now is, which may be in another world, or in none. */
  static #follow(link: EntityLink): void {
    const tree = link.roster?.listener;
    if (link.scene) link.scene.version++;
    if (tree instanceof MarkupTree) tree.#world.director.update();
    link.catchUp = undefined;
    if (tree instanceof MarkupTree) tree.#place(link);
    else link.unbind();
  }

  #members<T>(kind: new (...args: never[]) => T): T[] {
    return [...this.#roster.members].filter((member) => member instanceof kind) as T[];
  }

  #place(link: EntityLink): void {
    const holder = closestAncestor(link.element, isHolder);
    const parent = holder instanceof GameEntityBase ? linkOfEntity(holder) : undefined;
    parent?.catchUp?.(parent);
    const scene = parent ? parent.scene : holder && this.#world.director.bindingOf(holder);
    if (!scene) return link.unbind();
    if (followsPrefab(link.element)) this.#inherit(link.element, scene.awaitsFile);
    if (link.scene !== scene) link.bind(scene);
    link.setParent(parent);
    scene.version++;
  }

  #updateTags(): void {
    const { prefabs } = this.#world;
    for (const link of this.#changedTags) {
      this.#changedTags.delete(link);
      this.#updateTag(link);
    }
    if (!prefabs.isStale) return;
    prefabs.isStale = false;
    for (const link of this.#members(EntityLink))
      if (followsPrefab(link.element)) this.onChange(link);
  }

  /** `mayArrive` is true while the rest of a file may still bring the prefab. */
  #inherit(element: HTMLElement, mayArrive: boolean): void {
    this.takeAttributes();
    this.#updateTags();
    try {
      this.#instances.sync(element);
    } catch (error) {
      const problem = problemOf(error);
      const isUnknown = problem.code === 'unknown-prefab';
      if (!(isUnknown && mayArrive)) {
        this.#world.reporter.report(isUnknown ? 'warning' : 'error', problem, element);
      }
    }
    this.#onMutations(this.#observer.takeRecords(), false);
  }

  #updateTag(link: PlainLink): void {
    const name = link.element.localName;
    const handler = this.#handlers.get(name) ?? plainTags.get(name)?.handle(this.#world);
    if (!handler) return;
    this.#handlers.set(name, handler);
    if (link.roster === this.#roster && !prefabOf(link.element)) handler.update(link);
    else handler.remove(link);
  }

  /** An edit may change a prefab or a HUD, or override or restore what an instance inherits. */
  #noticeEdit(element: Element, attribute: string | null): void {
    // Of a HUD, only what is bound to variables matters, and not the text that shows them.
    const isShownValue =
      !attribute?.startsWith('data-') && (attribute || element.matches('[data-var]'));
    const holder = element.closest('game-prefab') ?? (!isShownValue && element.closest('game-hud'));
    if (holder instanceof LinkedElement) this.onChange(LinkedElement.linkOf(holder));
    const inherited = inheritances.get(element)?.attributes;
    if (!attribute || !inherited) return;
    inherited.delete(attribute);
    // `hidden` has no other way to be overridden than by being removed.
    if (element.hasAttribute(attribute) || !(element instanceof GameEntityBase)) return;
    if (attribute === 'hidden') inheritances.get(element)?.withheld.add(attribute);
    else this.onChange(linkOfEntity(element));
  }

  /** Attributes that were declared when the tags were defined arrive by callback, not here. */
  #onMutations(records: readonly MutationRecord[], byAuthor = true): void {
    const { element, reporter } = this.#world;
    for (let i = 0; i < records.length; i++) {
      const { target, attributeName, addedNodes } = records[i];
      if (byAuthor && target instanceof Element) this.#noticeEdit(target, attributeName);
      if (!attributeName) {
        for (const node of addedNodes) warnOfUnknownTags(node, element, reporter);
      } else if (target === element) {
        linkOfWorld(element).attributeChanged(attributeName);
      } else if (target instanceof LinkedElement) {
        LinkedElement.noticeAttribute(target, attributeName);
      }
    }
  }
}
