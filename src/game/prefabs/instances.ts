import { isFeatureTag } from '../../runtime/registry.ts';
import { tidy } from '../../schema/text.ts';
import { sceneOrWorldOf } from '../markup/ancestors.ts';
import type { MarkupContext } from '../markup/context.ts';
import { inheritanceOf, inheritances } from '../markup/inheritance.ts';
import type { Page } from '../markup/page.ts';
import type { References } from '../markup/references.ts';
import { isHarmless } from '../markup/safe-markup.ts';
import type { Tag } from '../markup/tag.ts';
import type { PrefabLibrary } from './library.ts';
import { inheritedAttributes, prefabNameIn, rootOf, type TemplateTag } from './template.ts';

/** Makes tags follow their prefabs, in all that they do not override. */
export class Instances {
  readonly #page: Page;
  readonly #references: References;
  readonly #library: PrefabLibrary;
  /** The template's tag that each of a prefab's children copies. */
  readonly #originals = new WeakMap<Tag, TemplateTag>();

  constructor({ page, references }: MarkupContext, library: PrefabLibrary) {
    this.#page = page;
    this.#references = references;
    this.#library = library;
  }

  /** Whether a tag has anything to follow. */
  follows(tag: Tag): boolean {
    return inheritances.has(tag) || this.#page.getAttribute(tag, 'prefab') !== null;
  }

  /** Throws a `PrefabError` if its prefab, or one within it, cannot be copied. */
  sync(tag: Tag): void {
    const page = this.#page;
    const original = this.#originals.get(tag);
    const inheritance = inheritanceOf(tag);
    const ownName = inheritance.attributes.has('prefab') ? null : page.attributeText(tag, 'prefab');
    const roots: TemplateTag[] = [];
    const children = [...(original?.children ?? [])];
    // A prefab's root may be an instance of another prefab, whose attributes it then overrides.
    for (let name = ownName === null ? original && prefabNameIn(original) : tidy(ownName); name;) {
      const templates = this.#library.tagsOf(name, sceneOrWorldOf(page, tag)) ?? [];
      const root = rootOf(templates);
      if (root) roots.unshift(root);
      children.unshift(...(root?.children ?? templates));
      // The ids inside it now count first for what is inside it.
      if (!inheritance.rootIds) this.#references.notice(tag);
      inheritance.rootIds = [];
      name = root && prefabNameIn(root);
    }
    const wanted = new Map<string, string>();
    for (const root of roots) {
      for (const [name, value] of inheritedAttributes(root, tag.localName)) {
        if (name === 'id') inheritance.rootIds = [...(inheritance.rootIds ?? []), value];
        else if (name !== 'prefab') wanted.set(name, value);
      }
    }
    for (const entry of original ? inheritedAttributes(original, original.name) : []) {
      wanted.set(...entry);
    }
    inheritance.offered = wanted;
    this.#syncAttributes(tag, wanted);
    this.#syncChildren(tag, children);
  }

  #syncAttributes(tag: Tag, wanted: ReadonlyMap<string, string>): void {
    const page = this.#page;
    const { attributes: inherited, withheld } = inheritanceOf(tag);
    for (const [name, value] of inherited) {
      if (page.getAttribute(tag, name) !== value) inherited.delete(name);
      else if (!wanted.has(name) && inherited.delete(name)) page.setAttribute(tag, name, null);
    }
    for (const [name, value] of wanted) {
      const isOverridden =
        withheld.has(name) ||
        (page.getAttribute(tag, name) !== null && !inherited.has(name)) ||
        page.entityLinkOf(tag)?.authored.isAssigned(name);
      if (isOverridden || inherited.get(name) === value) continue;
      if (!isHarmless(tag.localName, name)) continue;
      inherited.set(name, value);
      page.setAttribute(tag, name, value);
    }
  }

  #syncChildren(parent: Tag, templates: readonly TemplateTag[]): void {
    const page = this.#page;
    const { children: copies } = inheritanceOf(parent);
    const sources = new Set(templates.map(({ source }) => source));
    for (const [source, copy] of copies) {
      if (!sources.has(source) && copies.delete(source)) page.remove(copy);
    }
    let previous: Tag | undefined;
    for (const template of templates) {
      if (!isFeatureTag(template.name) || template.name === 'game-prefab') continue;
      let copy = copies.get(template.source);
      if (!copy) {
        copies.set(template.source, (copy = page.create(template.name)));
        inheritanceOf(copy).isCopy = true;
        page.insertAfter(parent, copy, previous);
      }
      this.#originals.set(copy, template);
      // One that the game has removed stays away.
      if (page.parentOf(copy) !== parent) continue;
      this.sync(copy);
      previous = copy;
    }
  }
}
