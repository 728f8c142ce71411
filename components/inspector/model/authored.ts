import { inheritances } from '../../../src/game/markup/inheritance.ts';
import type { Journal } from '../../../src/game/markup/journal.ts';
import { sourceFiles } from '../../../src/game/markup/source-files.ts';
import type { ManagedScene } from '../../../src/game/scenes/managed-scene.ts';
import { attributeText } from '../../markup/attribute-text.ts';
import { closestAncestor, sceneOrWorldOf } from '../../markup/places.ts';
import type { StartedWorld } from '../../markup/started-world.ts';

/** The order that an element's attributes had before its first edit. The DOM forgets it. */
const orders = new WeakMap<Element, string[]>();

/** The file of each scene whose tags the author has changed. One that loads again is another. */
export const editedFiles = new WeakMap<ManagedScene, object>();

export const isEdited = (scene: ManagedScene): boolean =>
  editedFiles.has(scene) && editedFiles.get(scene) === scene.definition.file;

/** The `<game-scene>`, which the scene of loose entities lacks. */
export const elementOfScene = (scene: ManagedScene | undefined): Element | undefined =>
  scene?.link?.element as Element | undefined;

export const isCopy = (element: Element): boolean => inheritances.get(element)?.isCopy ?? false;

export const baseUrlOf = (element: Element): string => sourceFiles.get(element) ?? element.baseURI;

/** The markup as its author has it: the DOM without what prefabs and the game have done to it. */
export class Authored {
  readonly #world: StartedWorld;

  constructor(world: StartedWorld) {
    this.#world = world;
  }

  /** An element's own attributes, in the author's order. */
  attributes(element: Element): Map<string, string> {
    const names = [...(orders.get(element) ?? []), ...element.getAttributeNames()];
    const before = this.#before(element);
    const own = new Map<string, string>();
    for (const name of [...names, ...(before?.keys() ?? [])]) {
      const text = this.#own(element, name, before);
      if (text !== null) own.set(name, text);
    }
    return own;
  }

  own(element: Element, name: string): string | null {
    return this.#own(element, name, this.#before(element));
  }

  /** What its prefab, or a scene's file, gives where the element has nothing of its own. */
  inherited(element: Element, name: string): string | null {
    if (element.localName !== 'game-scene') {
      return inheritances.get(element)?.offered?.get(name) ?? null;
    }
    const attributes = this.sceneOf(element)?.definition.file?.attributes;
    const given = attributes?.find((attribute) => attribute.name === name);
    return given && !/^(name|src)$/.test(name) ? given.value : null;
  }

  text(element: Element, name: string): string | null {
    return this.own(element, name) ?? this.inherited(element, name);
  }

  /** Sets an attribute for good, also where a rule has changed it. Null removes it. */
  write(element: Element, name: string, text: string | null): void {
    if (!orders.has(element)) orders.set(element, [...this.attributes(element).keys()]);
    for (const journal of this.#journals) journal.attributesBefore(element)?.delete(name);
    if (text !== null) element.setAttribute(name, text);
    else if (!inheritances.get(element)?.attributes.has(name)) element.removeAttribute(name);
  }

  /** Without what was spawned or copied from a prefab, and with what the game has removed. */
  childNodes(parent: Element): Node[] {
    const journals = this.#journals;
    const nodes: Node[] = [...parent.childNodes].filter(
      (node) =>
        !(node instanceof Element) ||
        !(journals.some((journal) => journal.hasAdded(node)) || isCopy(node)),
    );
    for (const removal of journals.flatMap(({ removals }) => removals.toReversed())) {
      const element = removal.tag as Element;
      const next = removal.next as Node | null;
      if (removal.parent !== parent || element.parentNode || isCopy(element)) continue;
      const place = next ? nodes.indexOf(next) : -1;
      nodes.splice(place < 0 ? nodes.length : place, 0, element);
    }
    return nodes;
  }

  isSpawned(element: Element): boolean {
    const journals = this.#journals;
    const wasAdded = (at: Element): at is Element => journals.some((each) => each.hasAdded(at));
    return closestAncestor(element, wasAdded) !== undefined || wasAdded(element);
  }

  /** The tag that edits to this one go to: for a part of a prefab in the page, the original. */
  original(element: Element): Element {
    const copies = element.parentElement && inheritances.get(element.parentElement)?.children;
    for (const [source, copy] of copies ?? []) {
      if (copy === element && source instanceof Element) return source;
    }
    return element;
  }

  /** The scene that a tag is, or is in. */
  sceneOf(element: Element): ManagedScene | undefined {
    const tag = element.localName === 'game-scene' ? element : sceneOrWorldOf(element);
    for (const scene of this.#world.director.scenes) if (scene.link?.element === tag) return scene;
    return undefined;
  }

  get #journals(): Journal[] {
    const { director } = this.#world;
    return [...director.bindings.map(({ journal }) => journal), director.journal];
  }

  #before(element: Element): ReadonlyMap<string, string | null> | undefined {
    const changed = this.#journals.flatMap((journal) => journal.attributesBefore(element) ?? []);
    return changed.length > 1 ? new Map(changed.flatMap((map) => [...map])) : changed[0];
  }

  #own(element: Element, name: string, before?: ReadonlyMap<string, string | null>): string | null {
    const inheritance = inheritances.get(element);
    if (before?.has(name)) {
      const text = before.get(name) ?? null;
      return text === inheritance?.offered?.get(name) ? null : text;
    }
    const text = attributeText(element, name);
    return inheritance?.attributes.get(name) === text ? null : text;
  }
}
