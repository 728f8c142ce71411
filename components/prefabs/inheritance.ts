// What elements have from a prefab. Inherited attributes are real ones, so that selectors and every
// other part of the engine need know nothing of prefabs.

export class Inheritance {
  /** The attributes that came from the prefab and are not overridden. */
  readonly attributes = new Map<string, string>();
  /** All that the prefab gives, overridden or not. */
  offered: ReadonlyMap<string, string> | undefined;
  /** Attributes that were removed to override them. */
  readonly withheld = new Set<string>();
  /** The children that came from the prefab, by the tag there that each copies. */
  readonly children = new Map<object, Element>();
  /** For an instance: the ids by which its prefab's tags refer to its root. */
  rootIds: readonly string[] | undefined;
  /** Whether the element itself is one of a prefab's children. */
  isCopy = false;
}

export const inheritances = new WeakMap<Element, Inheritance>();

export function inheritanceOf(element: Element): Inheritance {
  let inheritance = inheritances.get(element);
  if (!inheritance) inheritances.set(element, (inheritance = new Inheritance()));
  return inheritance;
}

/** An element's attributes without those that it inherits. */
export function ownAttributes(element: Element): Record<string, string> {
  const inherited = inheritances.get(element)?.attributes;
  const own: Record<string, string> = {};
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name) ?? '';
    if (inherited?.get(name) !== value) own[name] = value;
  }
  return own;
}

/** Which of the elements with an id a reference means: the one in the holder's own instance. */
export function nearestWithId(
  id: string,
  candidates: readonly Element[],
  holder: Element | undefined,
): Element | undefined {
  for (let at = holder ?? null; at; at = at.parentElement) {
    const scope = at;
    const rootIds = inheritances.get(scope)?.rootIds;
    if (rootIds?.includes(id)) return scope;
    const inside = rootIds && candidates.find((element) => scope.contains(element));
    if (inside) return inside;
  }
  return candidates.find((element) => !inheritances.get(element)?.isCopy) ?? candidates[0];
}
