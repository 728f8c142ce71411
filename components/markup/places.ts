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
  let afterA: Node | null = a;
  let afterB: Node | null = b;
  let beforeA: Node | null = a;
  let beforeB: Node | null = b;
  for (;;) {
    afterA = afterA.nextSibling;
    afterB = afterB.nextSibling;
    beforeA = beforeA.previousSibling;
    beforeB = beforeB.previousSibling;
    if (afterA === b || !afterB || !beforeA) return true;
    if (afterB === a || !afterA || !beforeB) return false;
  }
}

function parentOrHost(node: Node): Node | null {
  return node instanceof ShadowRoot ? node.host : node.parentNode;
}

function depthOf(node: Node): number {
  let depth = 0;
  for (let at = parentOrHost(node); at; at = parentOrHost(at)) depth++;
  return depth;
}

function ancestorOf(node: Node, steps: number): Node {
  let at = node;
  for (let step = 0; step < steps; step++) at = parentOrHost(at) ?? at;
  return at;
}

/**
 * Unlike `compareDocumentPosition`, this does not walk through all the siblings of a large scene.
 * It allocates nothing, as a scene with several cameras asks every tick: see the `steady` benchmark.
 */
export function comesBefore(a: Element, b: Element): boolean {
  const extraDepth = depthOf(a) - depthOf(b);
  let overA = ancestorOf(a, extraDepth);
  let overB = ancestorOf(b, -extraDepth);
  if (overA === overB) return extraDepth < 0;
  for (;;) {
    const parentA = parentOrHost(overA);
    const parentB = parentOrHost(overB);
    if (!parentA || !parentB) return false;
    if (parentA === parentB) return isEarlierSibling(overA, overB);
    overA = parentA;
    overB = parentB;
  }
}
