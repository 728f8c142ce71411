import { tidy } from '../../src/schema/text.ts';
import { attributeText } from '../markup/attribute-text.ts';
import { sceneOrWorldOf } from '../markup/places.ts';
import { tagNames } from '../markup/tag-names.ts';
import { isHarmless } from '../scenes/file-tags.ts';
import { entityTags } from '../../src/runtime/registry.ts';
import { inheritanceOf, inheritances } from './inheritance.ts';
import { type PrefabLibrary, prefabNameIn } from './library.ts';
import { inheritedAttributes, type TemplateTag } from './template.ts';

/** The root of a prefab: its one top-level entity tag. Several tags are children of an instance. */
export function rootOf(tags: readonly TemplateTag[]): TemplateTag | undefined {
  return tags.length === 1 && entityTags.has(tags[0].name) ? tags[0] : undefined;
}

/** Makes elements follow their prefabs, in all that they do not override. */
export class Instances {
  readonly #library: PrefabLibrary;
  /** The template's tag that each of a prefab's children copies. */
  readonly #originals = new WeakMap<Element, TemplateTag>();
  readonly #hasPreset: (element: Element, attribute: string) => boolean;

  constructor(library: PrefabLibrary, hasPreset: (element: Element, attribute: string) => boolean) {
    this.#library = library;
    this.#hasPreset = hasPreset;
  }

  /** Throws a `PrefabError` if its prefab, or one within it, cannot be copied. */
  sync(element: Element): void {
    const original = this.#originals.get(element);
    const inheritance = inheritanceOf(element);
    const isOwnName = element.hasAttribute('prefab') && !inheritance.attributes.has('prefab');
    const ownName = isOwnName ? tidy(attributeText(element, 'prefab') ?? '') : undefined;
    const roots: TemplateTag[] = [];
    const children = [...(original?.children ?? [])];
    // A prefab's root may be an instance of another prefab, whose attributes it then overrides.
    for (let name = ownName ?? (original && prefabNameIn(original)); name;) {
      const tags = this.#library.tagsOf(name, sceneOrWorldOf(element)) ?? [];
      const root = rootOf(tags);
      if (root) roots.unshift(root);
      children.unshift(...(root?.children ?? tags));
      inheritance.rootIds = [];
      name = root && prefabNameIn(root);
    }
    const wanted = new Map<string, string>();
    for (const root of roots) {
      for (const [name, value] of inheritedAttributes(root, element.localName)) {
        if (name === 'id') inheritance.rootIds = [...(inheritance.rootIds ?? []), value];
        else if (name !== 'prefab') wanted.set(name, value);
      }
    }
    for (const entry of original ? inheritedAttributes(original, original.name) : [])
      wanted.set(...entry);
    inheritance.offered = wanted;
    this.#syncAttributes(element, wanted);
    this.#syncChildren(element, children);
  }

  #syncAttributes(element: Element, wanted: ReadonlyMap<string, string>): void {
    const { attributes: inherited, withheld } = inheritanceOf(element);
    for (const [name, value] of inherited) {
      if (element.getAttribute(name) !== value) inherited.delete(name);
      else if (!wanted.has(name) && inherited.delete(name)) element.removeAttribute(name);
    }
    for (const [name, value] of wanted) {
      const isOverridden =
        withheld.has(name) || (element.hasAttribute(name) && !inherited.has(name));
      if (isOverridden || inherited.get(name) === value || this.#hasPreset(element, name)) continue;
      if (!isHarmless(element.localName, name)) continue;
      inherited.set(name, value);
      element.setAttribute(name, value);
    }
  }

  #syncChildren(parent: Element, tags: readonly TemplateTag[]): void {
    const { children: copies } = inheritanceOf(parent);
    const sources = new Set(tags.map(({ source }) => source));
    for (const [source, copy] of copies)
      if (!sources.has(source) && copies.delete(source)) copy.remove();
    let previous: Element | undefined;
    for (const tag of tags) {
      if (!tagNames.has(tag.name) || tag.name === 'game-prefab') continue;
      let copy = copies.get(tag.source);
      if (!copy) {
        copies.set(tag.source, (copy = document.createElement(tag.name)));
        inheritanceOf(copy).isCopy = true;
        if (previous) previous.after(copy);
        else parent.prepend(copy);
      }
      this.#originals.set(copy, tag);
      // One that the game has removed stays away.
      if (copy.parentNode !== parent) continue;
      this.sync(copy);
      previous = copy;
    }
  }
}

/** Whether an element has anything to follow. */
export function followsPrefab(element: Element): boolean {
  return inheritances.has(element) || element.hasAttribute('prefab');
}
