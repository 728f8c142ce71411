import { inheritances } from '../../src/game/markup/inheritance.ts';
import { problemOf, type Reporter } from '../../src/game/markup/reporter.ts';
import type { GameServices } from '../../src/game/services.ts';
import { components } from '../../src/runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../src/runtime/define-extension.ts';
import type { DataHandler } from '../../src/runtime/feature.ts';
import { dataTags, onFeature } from '../../src/runtime/registry.ts';
import { DataLink } from './data-link.ts';
import { GameEntityBase, linkOfEntity } from './entity-element.ts';
import { EntityLink } from './entity-link.ts';
import { LinkedElement } from './linked-element.ts';
import { warnOfUnknownTags } from './misspellings.ts';
import { closestAncestor, prefabOf } from './places.ts';
import { SceneLink } from './scene-link.ts';
import { linkOfWorld } from './world-link.ts';
import { type ElementLink, type TagListener, tagsOfWorld, type WorldTags } from './world-tags.ts';

const isHolder = (element: Element): element is HTMLElement =>
  element instanceof GameEntityBase || /^game-(scene|world|prefab)$/.test(element.localName);

const afterFlush = (handler: DataHandler<unknown>): void => handler.afterFlush?.();
const afterTick = (handler: DataHandler<unknown>): void => handler.afterTick?.();

/**
 * Keeps a game in line with the tags inside its world. Changes of structure are gathered and applied
 * together, so a tag that is removed and put back within one task keeps its entity.
 */
export class MarkupTree implements TagListener {
  readonly reporter: Reporter;
  readonly #element: HTMLElement;
  readonly #services: GameServices;
  readonly #tags: WorldTags;
  readonly #movedEntities = new Set<EntityLink>();
  readonly #changedTags = new Set<DataLink>();
  readonly #handlers = new Map<string, DataHandler<unknown>>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #stopListening: (() => void)[];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: HTMLElement, services: GameServices) {
    const { game, reporter } = services;
    const worldLink = linkOfWorld(element);
    this.reporter = reporter;
    this.#element = element;
    this.#services = services;
    this.#tags = tagsOfWorld(element);
    this.#tags.listener = this;
    worldLink.connect(game.scope);
    this.#stopListening = [
      components.onAdd((slots) => this.#linksOf(EntityLink).forEach((l) => l.adoptSlots(slots))),
      sceneExtensions.onAdd((slots) =>
        this.#linksOf(SceneLink).forEach((l) => l.adoptSlots(slots)),
      ),
      gameExtensions.onAdd((slots) => worldLink.adoptSlots(slots)),
      // What is inside the new tags has a new parent, and prefabs may hold them.
      onFeature(({ tags, events }) => (tags ?? events) && this.revisit()),
      () => worldLink.connect(undefined),
    ];
    this.#observer.observe(element, { subtree: true, childList: true, attributes: true });
    warnOfUnknownTags(element, element, reporter);
  }

  onChange(link: ElementLink): void {
    if (link instanceof EntityLink) {
      link.catchUp = MarkupTree.#follow;
      this.#movedEntities.add(link);
    } else if (link instanceof DataLink) {
      this.#changedTags.add(link);
    } else {
      this.#services.director.isStale = true;
    }
    // A manual or sleeping world has no next frame to do it in.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#element.isConnected) this.#services.game.refresh();
    });
  }

  revisit(): void {
    for (const link of this.#tags.links.values()) if (link.kind !== 'scene') this.onChange(link);
  }

  takeRecords(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  flush(): void {
    if (this.#tags.listener !== this) return;
    this.takeRecords();
    this.#services.director.update();
    while (
      this.#changedTags.size > 0 ||
      this.#movedEntities.size > 0 ||
      this.#services.prefabs.isStale
    ) {
      this.#updateTags();
      for (const link of this.#movedEntities) link.catchUp?.(link);
      this.#movedEntities.clear();
    }
    this.#services.references.update();
    this.#handlers.forEach(afterFlush);
  }

  afterTick(): void {
    this.#handlers.forEach(afterTick);
  }

  dispose(): void {
    this.#tags.listener = undefined;
    clearTimeout(this.#timer);
    this.#observer.disconnect();
    for (const stop of this.#stopListening) stop();
    for (const link of this.#movedEntities) link.catchUp?.(link);
    for (const link of new Set([...this.#changedTags, ...this.#linksOf(DataLink)])) {
      this.#handlers.get(link.element.localName)?.remove(link);
    }
    for (const handler of this.#handlers.values()) handler.dispose?.();
  }

  /** Puts an entity where its tag now is, which may be in another world, or in none. */
  static #follow(link: EntityLink): void {
    const tree = link.worldTags?.listener;
    if (tree instanceof MarkupTree) tree.#services.director.update();
    link.catchUp = undefined;
    if (tree instanceof MarkupTree) tree.#place(link);
    else link.unbind();
  }

  #linksOf<T>(kind: new (...args: never[]) => T): T[] {
    return [...this.#tags.links.values()].filter((link) => link instanceof kind) as T[];
  }

  #place(link: EntityLink): void {
    const holder = closestAncestor(link.element, isHolder);
    const parent = holder instanceof GameEntityBase ? linkOfEntity(holder) : undefined;
    parent?.catchUp?.(parent);
    const scene = parent ? parent.scene : holder && this.#services.director.bindingOf(holder);
    if (!scene) return link.unbind();
    if (this.#services.instances.follows(link.element))
      this.#inherit(link.element, scene.awaitsFile);
    if (link.scene === scene) scene.noticeMove(link.element);
    else link.bind(scene);
    link.setParent(parent);
  }

  #updateTags(): void {
    const { prefabs, instances } = this.#services;
    for (const link of this.#changedTags) {
      this.#changedTags.delete(link);
      this.#updateTag(link);
    }
    if (!prefabs.isStale) return;
    prefabs.isStale = false;
    for (const link of this.#linksOf(EntityLink))
      if (instances.follows(link.element)) this.onChange(link);
  }

  /** `mayArrive` is true while the rest of a file may still bring the prefab. */
  #inherit(element: HTMLElement, mayArrive: boolean): void {
    this.takeRecords();
    this.#updateTags();
    try {
      this.#services.instances.sync(element);
    } catch (error) {
      const problem = problemOf(error);
      const isUnknown = problem.code === 'unknown-prefab';
      if (!(isUnknown && mayArrive)) {
        this.reporter.report(isUnknown ? 'warning' : 'error', problem, element);
      }
    }
    this.#onMutations(this.#observer.takeRecords(), false);
  }

  #updateTag(link: DataLink): void {
    const name = link.element.localName;
    const handler =
      this.#handlers.get(name) ?? dataTags.get(name)?.handle(this.#services.game.scope);
    if (!handler) return;
    this.#handlers.set(name, handler);
    if (link.worldTags === this.#tags && !prefabOf(link.element)) handler.update(link);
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
    const element = this.#element;
    const { references } = this.#services;
    for (let i = 0; i < records.length; i++) {
      const { target, attributeName, addedNodes, removedNodes } = records[i];
      if (byAuthor && target instanceof Element) this.#noticeEdit(target, attributeName);
      if (attributeName === 'id') references.notice(target as Element);
      if (!attributeName) {
        for (const node of addedNodes) warnOfUnknownTags(node, element, this.reporter);
        for (const node of [...addedNodes, ...removedNodes]) {
          if (node instanceof Element) references.notice(node);
        }
      } else if (target === element) {
        linkOfWorld(element).attributeChanged(attributeName);
      } else if (target instanceof LinkedElement) {
        LinkedElement.noticeAttribute(target, attributeName);
      }
    }
  }
}
