// Where a tag stands among the game tags. Editors wrap tags in <p> and frameworks in shadow roots,
// so every other kind of ancestor is looked through.

export function parentOf(element: Element): Element | null {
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

/** Whether `a` is an earlier sibling. It walks out from both, so it ends soon if either is near an end. */
function isEarlierSibling(a: Node, b: Node): boolean {
  let [afterA, afterB, beforeA, beforeB]: (Node | null)[] = [a, b, a, b];
  for (;;) {
    afterA = afterA.nextSibling;
    afterB = afterB.nextSibling;
    beforeA = beforeA.previousSibling;
    beforeB = beforeB.previousSibling;
    if (afterA === b || !afterB || !beforeA) return true;
    if (afterB === a || !afterA || !beforeB) return false;
  }
}

function pathTo(node: Node): Node[] {
  const path: Node[] = [];
  for (let at: Node | null = node; at; at = at instanceof ShadowRoot ? at.host : at.parentNode) {
    path.push(at);
  }
  return path.reverse();
}

/** Unlike `compareDocumentPosition`, this does not walk through all the siblings of a large scene. */
export function comesBefore(a: Element, b: Element): boolean {
  const [toA, toB] = [pathTo(a), pathTo(b)];
  const fork = toA.findIndex((node, depth) => node !== toB[depth]);
  if (fork < 0) return a !== b;
  return fork > 0 && fork < toB.length && isEarlierSibling(toA[fork], toB[fork]);
}
