/**
 * The changes that a game makes to its own markup. They are undone when the runtime ends, so a scene
 * that starts again has its coins back. What a page does to the DOM directly is authoring, and stays.
 */
export class Journal {
  readonly #added = new Set<Element>();
  readonly #removed: { element: Element; parent: Node; next: Node | null }[] = [];
  readonly #attributes = new Map<Element, Map<string, string | null>>();

  get addedCount(): number {
    return this.#added.size;
  }

  /** Earliest first. */
  get removals(): readonly { element: Element; parent: Node; next: Node | null }[] {
    return this.#removed;
  }

  hasAdded(element: Element): boolean {
    return this.#added.has(element);
  }

  /** What `undo` will give the element's attributes. An editor's changes belong there too. */
  attributesBefore(element: Element): Map<string, string | null> | undefined {
    return this.#attributes.get(element);
  }

  hasRemoved(id: string): boolean {
    const selector = `#${CSS.escape(id)}`;
    return this.#removed.some(
      ({ element }) => element.id === id || element.querySelector(selector),
    );
  }

  append(parent: Element, element: Element): void {
    // A page may have removed some by itself, and an endless game must not collect them.
    if (this.#added.size % 256 === 255) {
      for (const added of this.#added) if (!added.parentNode) this.#added.delete(added);
    }
    this.#added.add(parent.appendChild(element));
  }

  remove(element: Element): void {
    const { parentNode: parent } = element;
    if (!parent) return;
    if (this.#isAuthored(element)) {
      let next = element.nextSibling;
      while (next instanceof Element && this.#added.has(next)) next = next.nextSibling;
      this.#removed.push({ element, parent, next });
    }
    this.#added.delete(element);
    element.remove();
  }

  /** Null removes the attribute. */
  setAttribute(element: Element, name: string, value: string | null): void {
    if (this.#isAuthored(element)) {
      const before = this.#attributes.get(element) ?? new Map<string, string | null>();
      if (!before.has(name)) before.set(name, element.getAttribute(name));
      this.#attributes.set(element, before);
    }
    writeAttribute(element, name, value);
  }

  undo(): void {
    for (const element of this.#added) element.remove();
    for (const { element, parent, next } of this.#removed.reverse()) {
      if (!element.parentNode)
        parent.insertBefore(element, next?.parentNode === parent ? next : null);
    }
    for (const [element, before] of this.#attributes) {
      for (const [name, value] of before) writeAttribute(element, name, value);
    }
  }

  #isAuthored(element: Element): boolean {
    for (let at: Element | null = element; at; at = at.parentElement) {
      if (this.#added.has(at)) return false;
    }
    return true;
  }
}

/** By `<game-world>`: the journal of changes outside any scene. */
export const gameJournals = new WeakMap<Element, Journal>();

export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
