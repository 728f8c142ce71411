// A list of structs is written as <game-item> tags inside the tag that has the list.
import { isGameTag } from '../../src/runtime/registry.ts';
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
    if (isItem || !isGameTag(child.localName)) itemsInside(child, found);
  }
  return found;
}
