import { ancestorsOf, isWorld } from './ancestors.ts';
import { inheritances } from './inheritance.ts';
import type { Page } from './page.ts';
import type { Tag } from './tag.ts';

type TagsById = Map<string, Set<Tag>>;
type Test = (tag: Tag) => boolean;

/**
 * Finds what `#id` means to a tag, at a cost that does not grow with the level. A tag with an id is
 * listed under each prefab instance around it, and under its root: the world, or the top of a subtree
 * that has been removed, whose tags still know each other.
 */
export class References {
  readonly #page: Page;
  readonly #scopes = new WeakMap<Tag, TagsById>();
  /** The world's copies of prefabs' tags, which count only where no other tag has their id. */
  readonly #copies: TagsById = new Map();
  readonly #listings = new WeakMap<Tag, { id: string; tables: TagsById[] }>();
  /** Absent until the first question, so that a page with no references pays nothing. */
  #changed: Set<Tag> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Call when a tag has come, gone or moved, or its id has changed. */
  notice(tag: Tag): void {
    this.#changed?.add(tag);
  }

  /** Lists the tags that have been noticed, and those inside them, where they are now. */
  update(): void {
    const changed = this.#changed;
    if (!changed?.size) return;
    for (const tag of changed) {
      this.#list(tag);
      for (const inner of this.#page.select(tag, '[id]')) this.#list(inner);
    }
    changed.clear();
  }

  /** Of the tags with this id that pass the test, the one in the holder's own instance comes first. */
  find(id: string, holder: Tag | undefined, test: Test): Tag | undefined {
    const { world } = this.#page;
    const scopes = holder ? [holder, ...ancestorsOf(this.#page, holder)] : [];
    const root = scopes.at(-1) ?? world;
    this.#start();
    // Nothing tells of changes to a subtree that has been removed.
    if (root !== world) this.notice(root);
    this.update();
    for (const scope of scopes) {
      if (inheritances.get(scope)?.rootIds?.includes(id)) return scope;
      const inside = scope !== world && this.#first(scope, id, test);
      if (inside) return inside;
    }
    return this.#first(world, id, test) ?? this.#anyCopy(id, test);
  }

  /** Every reference that would find something, for a message about one that does not. */
  all(test: Test): string[] {
    this.#start();
    this.update();
    return [...this.#scopeOf(this.#page.world), ...this.#copies]
      .filter(([, tags]) => [...tags].some(test))
      .map(([id]) => `#${id}`);
  }

  #start(): void {
    if (this.#changed) return;
    const page = this.#page;
    // A selector does not reach the entity tags that a framework has put in shadow roots.
    const named = [...page.links()]
      .map(({ element }) => element)
      .filter((tag) => page.getAttribute(tag, 'id'));
    this.#changed = new Set([page.world, ...named]);
  }

  #first(scope: Tag, id: string, test: Test): Tag | undefined {
    let first: Tag | undefined;
    for (const tag of this.#scopes.get(scope)?.get(id) ?? []) {
      if ((!first || this.#page.precedes(tag, first)) && test(tag)) first = tag;
    }
    return first;
  }

  #anyCopy(id: string, test: Test): Tag | undefined {
    for (const tag of this.#copies.get(id) ?? []) if (test(tag)) return tag;
    return undefined;
  }

  #list(tag: Tag): void {
    this.#unlist(tag);
    const id = this.#page.getAttribute(tag, 'id');
    if (!id || isWorld(tag)) return;
    const tables = this.#tablesFor(tag);
    for (const table of tables) table.set(id, (table.get(id) ?? new Set<Tag>()).add(tag));
    this.#listings.set(tag, { id, tables });
  }

  #unlist(tag: Tag): void {
    const listing = this.#listings.get(tag);
    if (!listing) return;
    this.#listings.delete(tag);
    for (const table of listing.tables) {
      const tags = table.get(listing.id);
      if (tags?.delete(tag) && tags.size === 0) table.delete(listing.id);
    }
  }

  #tablesFor(tag: Tag): TagsById[] {
    const around = ancestorsOf(this.#page, tag);
    const root = around.at(-1);
    // The top of a removed subtree is gone, even to the tags inside it.
    if (!root) return [];
    const isOfOtherWorld = isWorld(root) && root !== this.#page.world;
    if (isOfOtherWorld || around.some(({ localName }) => localName === 'game-prefab')) return [];
    const instances = [tag, ...around].filter((each) => inheritances.get(each)?.rootIds);
    const tables = instances.map((instance) => this.#scopeOf(instance));
    if (root === this.#page.world && inheritances.get(tag)?.isCopy) tables.push(this.#copies);
    else tables.push(this.#scopeOf(root));
    return tables;
  }

  #scopeOf(tag: Tag): TagsById {
    let table = this.#scopes.get(tag);
    if (!table) this.#scopes.set(tag, (table = new Map()));
    return table;
  }
}
