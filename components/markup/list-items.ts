// A list of structs is written as <game-item> tags inside the tag that has the list.
import { components } from '../../src/runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../src/runtime/define-extension.ts';
import { ownSlots } from '../../src/schema/declaration.ts';
import type { Field } from '../../src/schema/field.ts';
import { tidy } from '../../src/schema/text.ts';
import { attributeText } from './attribute-text.ts';

/** The attribute of the list that an item belongs to. */
export function listNameOf(item: Element): string {
  return tidy(attributeText(item, 'of') ?? '').toLowerCase();
}

/** Looks through wrappers, and through items, which `<game-item />` nests in one another. */
export function itemsInside(parent: Element, found: Element[] = []): Element[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const isItem = child.localName === 'game-item';
    if (isItem) found.push(child);
    if (isItem || !child.localName.startsWith('game-')) itemsInside(child, found);
  }
  return found;
}

/** The fields of an item of a list, by attribute. */
export function itemAttributes(list: Field | undefined): Map<string, Field | undefined> {
  const slots = ownSlots({ name: '', help: '', main: undefined, fields: list?.item?.fields ?? {} });
  return new Map(slots.map(({ attribute, field }) => [attribute, field]));
}

/** The same for a tag that has no element yet. Nothing unless it is an item. */
export function attributesOfItemTag(tag: {
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: string }[];
}): ReadonlyMap<string, Field | undefined> | undefined {
  if (tag.name !== 'game-item') return undefined;
  const of = tidy(tag.attributes.find(({ name }) => name === 'of')?.value ?? '').toLowerCase();
  const slot =
    components.slots.get(of) ?? sceneExtensions.slots.get(of) ?? gameExtensions.slots.get(of);
  return itemAttributes(slot?.field);
}
