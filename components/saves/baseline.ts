import { inheritances, ownAttributes } from '../prefabs/inheritance.ts';
import { writeAttribute } from '../scenes/journal.ts';

/** These describe the game, and are no part of its state. */
const NOT_SAVED = /^game-(scene|hud|prefab|asset|action|var|world)$/;

/** A tag as it was when its scene had loaded. A save holds what has changed since. */
export interface Original {
  readonly element: Element;
  readonly parent: Node | null;
  readonly attributes: Record<string, string>;
  readonly children: readonly Original[];
}

/** The game tags straight inside an element, through any wrappers. */
export function savedChildren(parent: Element): Element[] {
  const found: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (!child.localName.startsWith('game-')) found.push(...savedChildren(child));
    else if (!NOT_SAVED.test(child.localName)) found.push(child);
  }
  return found;
}

export function originalOf(element: Element, children = savedChildren(element)): Original {
  return {
    element,
    parent: element.parentNode,
    attributes: ownAttributes(element),
    children: children.map((child) => originalOf(child)),
  };
}

/** What an added tag is like when it is made again: bare, with its prefab's children. */
export function freshOriginalOf(element: Element): Original {
  const copies = [...(inheritances.get(element)?.children.values() ?? [])];
  return { element, parent: null, attributes: {}, children: copies.map(freshOriginalOf) };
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
      const { element, attributes } = original;
      const id = attributes.id ?? inheritances.get(element)?.attributes.get('id');
      const text = Object.entries(attributes).map(([name, value]) => `${name}=${value}`);
      const base = id ? `#${id}` : `${element.localName} ${hash(text.sort().join('\n'))}`;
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

/** Puts the tags inside an element back as they were. */
export function revertChildren({
  element,
  children,
}: Pick<Original, 'element' | 'children'>): void {
  const kept = new Set(children.map((child) => child.element));
  for (const child of savedChildren(element)) if (!kept.has(child)) child.remove();
  let next: Element | null = null;
  for (const child of [...children].reverse()) {
    const { parent } = child;
    if (child.element.parentNode !== parent) {
      parent?.insertBefore(child.element, next?.parentNode === parent ? next : null);
    }
    next = child.element;
    const changes = attributeChanges(ownAttributes(child.element), child.attributes);
    for (const [name, value] of Object.entries(changes)) writeAttribute(child.element, name, value);
    revertChildren(child);
  }
}
