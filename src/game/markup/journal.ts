import { closest } from './ancestors.ts';
import type { Page } from './page.ts';
import type { Tag, TagPosition } from './tag.ts';

export interface Removal extends TagPosition {
  readonly tag: Tag;
}

/**
 * The changes that a game makes to its own markup. They are undone when the runtime ends, so a scene
 * that starts again has its coins back. What a page does to the DOM directly is authoring, and stays.
 */
export class Journal {
  readonly #page: Page;
  readonly #added = new Set<Tag>();
  readonly #removed: Removal[] = [];
  readonly #removedIds = new Set<string | null>();
  readonly #attributes = new Map<Tag, Map<string, string | null>>();

  constructor(page: Page) {
    this.#page = page;
  }

  get addedCount(): number {
    return this.#added.size;
  }

  /** Earliest first. */
  get removals(): readonly Removal[] {
    return this.#removed;
  }

  readonly hasAdded = (node: object): boolean => this.#added.has(node as Tag);

  /** What `undo` will give the tag's attributes. An editor's changes belong there too. */
  attributesBefore(tag: Tag): Map<string, string | null> | undefined {
    return this.#attributes.get(tag);
  }

  hasRemoved(id: string): boolean {
    return this.#removedIds.has(id);
  }

  append(parent: Tag, tag: Tag): void {
    this.#added.add(tag);
    this.#page.append(parent, tag);
  }

  /** The page may remove a spawned tag by itself, and an endless game must not collect those. */
  forgetIfRemoved(tag: Tag): void {
    if (!this.#page.parentOf(tag)) this.#added.delete(tag);
  }

  remove(tag: Tag): void {
    const page = this.#page;
    const position = this.#isAuthored(tag) && page.positionOf(tag, this.hasAdded);
    if (position) {
      this.#removed.push({ tag, ...position });
      for (const named of [tag, ...page.select(tag, '[id]')]) {
        this.#removedIds.add(page.getAttribute(named, 'id'));
      }
    }
    this.#added.delete(tag);
    page.remove(tag);
  }

  /** Null removes the attribute. */
  setAttribute(tag: Tag, name: string, value: string | null): void {
    if (this.#isAuthored(tag)) {
      const before = this.#attributes.get(tag) ?? new Map<string, string | null>();
      if (!before.has(name)) before.set(name, this.#page.getAttribute(tag, name));
      this.#attributes.set(tag, before);
    }
    this.#page.setAttribute(tag, name, value);
  }

  undo(): void {
    const page = this.#page;
    for (const tag of this.#added) page.remove(tag);
    for (const removal of this.#removed.reverse()) {
      if (!page.positionOf(removal.tag)) page.putBack(removal.tag, removal);
    }
    for (const [tag, before] of this.#attributes) {
      for (const [name, value] of before) page.setAttribute(tag, name, value);
    }
  }

  #isAuthored(tag: Tag): boolean {
    return !this.hasAdded(tag) && !closest(this.#page, tag, this.hasAdded);
  }
}
