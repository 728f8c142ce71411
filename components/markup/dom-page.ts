import type { GameEvent, Page } from '../../src/game/markup/page.ts';
import type { EntityTagLink, TagLink } from '../../src/game/markup/tag-links.ts';
import type { TagPosition } from '../../src/game/markup/tag.ts';
import { announce } from './announce.ts';
import { attributeText } from './attribute-text.ts';
import { listenInWorld, raise } from './dom-events.ts';
import { GameEntityBase, linkOfEntity } from './entity-element.ts';
import { comesBefore, parentOf } from './places.ts';
import { tagsOfWorld, type WorldTags } from './world-tags.ts';

/** A game's page, where each tag is an element. */
export class DomPage implements Page {
  readonly world: HTMLElement;
  readonly precedes = comesBefore as Page['precedes'];
  readonly attributeText = attributeText as Page['attributeText'];
  readonly announce = announce as Page['announce'];
  readonly raise = raise;
  readonly #tags: WorldTags;

  constructor(world: HTMLElement) {
    this.world = world;
    this.#tags = tagsOfWorld(world);
  }

  get baseUrl(): string {
    return this.world.baseURI;
  }

  get storage(): Storage {
    return localStorage;
  }

  parentOf(tag: Element): Element | undefined {
    return parentOf(tag) ?? undefined;
  }

  childrenOf(tag: Element): Element[] {
    const children: Element[] = [];
    for (let child = tag.firstElementChild; child; child = child.nextElementSibling) {
      children.push(child);
    }
    return children;
  }

  isConnected(tag: Element): boolean {
    return tag.isConnected;
  }

  select(root: Element, selector: string): Element[] {
    return root.firstElementChild ? [...root.querySelectorAll(selector)] : [];
  }

  matches(tag: Element, selector: string): boolean {
    return tag.matches(selector);
  }

  create(name: string): Element {
    return document.createElement(name);
  }

  append(parent: Element, child: Element | string): void {
    parent.append(child);
  }

  insertAfter(parent: Element, child: Element, previous: Element | undefined): void {
    if (previous) previous.after(child);
    else parent.prepend(child);
  }

  remove(tag: Element): void {
    tag.remove();
  }

  positionOf(tag: Element, ignores?: (sibling: object) => boolean): TagPosition | undefined {
    let next = tag.nextSibling;
    while (next && ignores?.(next)) next = next.nextSibling;
    return tag.parentNode ? { parent: tag.parentNode, next } : undefined;
  }

  putBack(tag: Element, { parent, next }: { parent: Node; next: Node | null }): void {
    parent.insertBefore(tag, next?.parentNode === parent ? next : null);
  }

  attributeNames(tag: Element): string[] {
    return tag.getAttributeNames();
  }

  getAttribute(tag: Element, name: string): string | null {
    return tag.getAttribute(name);
  }

  setAttribute(tag: Element, name: string, value: string | null): void {
    if (value === null) tag.removeAttribute(name);
    else tag.setAttribute(name, value);
  }

  links(): Iterable<TagLink> {
    return this.#tags.links.values();
  }

  entityLinkOf(tag: Element): EntityTagLink | undefined {
    return tag instanceof GameEntityBase ? linkOfEntity(tag) : undefined;
  }

  takeRecords(): void {
    this.#tags.listener?.takeRecords();
  }

  flush(): void {
    this.#tags.listener?.flush();
  }

  revisit(): void {
    this.#tags.listener?.revisit();
  }

  listen(type: string, listener: (event: GameEvent) => void): () => void {
    return listenInWorld(this.world, type, listener);
  }
}
