// What tags have from a prefab. Inherited attributes are real ones, so that selectors and every
// other part of the engine need know nothing of prefabs.
import type { Page } from './page.ts';
import type { Tag } from './tag.ts';

export class Inheritance {
  /** The attributes that came from the prefab and are not overridden. */
  readonly attributes = new Map<string, string>();
  /** All that the prefab gives, overridden or not. */
  offered: ReadonlyMap<string, string> | undefined;
  /** Attributes that were removed to override them. */
  readonly withheld = new Set<string>();
  /** The children that came from the prefab, by the tag there that each copies. */
  readonly children = new Map<object, Tag>();
  /** For an instance: the ids by which its prefab's tags refer to its root. */
  rootIds: readonly string[] | undefined;
  /** Whether the tag itself is one of a prefab's children. */
  isCopy = false;
}

export const inheritances = new WeakMap<Tag, Inheritance>();

export function inheritanceOf(tag: Tag): Inheritance {
  let inheritance = inheritances.get(tag);
  if (!inheritance) inheritances.set(tag, (inheritance = new Inheritance()));
  return inheritance;
}

/** A tag's attributes without those that it inherits. */
export function ownAttributes(page: Page, tag: Tag): Record<string, string> {
  const inherited = inheritances.get(tag)?.attributes;
  const own: Record<string, string> = {};
  for (const name of page.attributeNames(tag)) {
    const value = page.getAttribute(tag, name) ?? '';
    if (inherited?.get(name) !== value) own[name] = value;
  }
  return own;
}
