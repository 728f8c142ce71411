import { isGameTag } from '../../runtime/registry.ts';
import { inheritances, ownAttributes } from '../markup/inheritance.ts';
import type { Page } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';

/** These describe the game, and are no part of its state. */
const NOT_SAVED = /^game-(scene|hud|prefab|asset|action|var|world)$/;

/** A tag as it was when its scene had loaded. A save holds what has changed since. */
export interface Original {
  readonly tag: Tag;
  readonly parent: object | undefined;
  readonly attributes: Record<string, string>;
  readonly children: readonly Original[];
}

/** A scene's tags as they were when it had loaded. */
export interface Baseline {
  readonly scene: Original | undefined;
  /** The world, if the entities straight inside it are part of the scene. */
  readonly loose: Original | undefined;
}

/** The game tags straight inside a tag, through any wrappers. */
export function savedChildren(page: Page, parent: Tag): Tag[] {
  return page.childrenOf(parent).flatMap((child) => {
    if (!isGameTag(child.localName)) return savedChildren(page, child);
    return NOT_SAVED.test(child.localName) ? [] : child;
  });
}

export function originalOf(page: Page, tag: Tag, children = savedChildren(page, tag)): Original {
  return {
    tag,
    parent: page.positionOf(tag)?.parent,
    attributes: ownAttributes(page, tag),
    children: children.map((child) => originalOf(page, child)),
  };
}

/** What an added tag is like when it is made again: bare, with its prefab's children. */
export function freshOriginalOf(tag: Tag): Original {
  const copies = [...(inheritances.get(tag)?.children.values() ?? [])];
  return { tag, parent: undefined, attributes: {}, children: copies.map(freshOriginalOf) };
}

function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return (sum >>> 0).toString(36);
}

/**
 * Siblings by key. A key is a tag's id, or else its name and attributes, so it stays the same when
 * the author adds, removes or reorders other tags. Equal tags are told apart by their order.
 */
export function byKey(originals: readonly Original[]): Map<string, Original> {
  const seen = new Map<string, number>();
  return new Map(
    originals.map((original) => {
      const { tag, attributes } = original;
      const id = attributes.id ?? inheritances.get(tag)?.attributes.get('id');
      const text = Object.entries(attributes).map(([name, value]) => `${name}=${value}`);
      const base = id ? `#${id}` : `${tag.localName} ${hash(text.sort().join('\n'))}`;
      const count = seen.get(base) ?? 0;
      seen.set(base, count + 1);
      return [count === 0 ? base : `${base} ${count}`, original];
    }),
  );
}

/** The attributes to set, or with null to remove, to get from `from` to `to`. */
export function attributeChanges(
  from: Record<string, string>,
  to: Record<string, string>,
): Record<string, string | null> {
  const names = Object.keys({ ...from, ...to }).filter((name) => from[name] !== to[name]);
  return Object.fromEntries(names.map((name) => [name, to[name] ?? null]));
}
