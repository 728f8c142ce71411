// Where a tag stands among the game tags. Editors wrap tags in <p> and frameworks in shadow roots,
// so every other kind of ancestor is looked through.

function parentOf(element: Element): Element | null {
  const { parentElement } = element;
  if (parentElement) return parentElement;
  return element.parentNode instanceof ShadowRoot ? element.parentNode.host : null;
}

export function closestAncestor<E extends Element>(
  element: Element,
  test: (ancestor: Element) => ancestor is E,
): E | undefined {
  for (let at = parentOf(element); at; at = parentOf(at)) if (test(at)) return at;
  return undefined;
}

const isWorld = (element: Element): element is HTMLElement => element.localName === 'game-world';

export function worldOf(element: Element): HTMLElement | undefined {
  return closestAncestor(element, isWorld);
}

const isSceneOrWorld = (element: Element): element is HTMLElement =>
  element.localName === 'game-scene' || isWorld(element);

export function sceneOrWorldOf(element: Element): HTMLElement | undefined {
  return closestAncestor(element, isSceneOrWorld);
}

/** The `<game-prefab>` that a tag is part of, and so does not run. */
export function prefabOf(element: Element): Element | undefined {
  return element.parentElement?.closest('game-prefab') ?? undefined;
}

export function comesBefore(a: Element, b: Element): boolean {
  return (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}
