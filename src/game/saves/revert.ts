import { ownAttributes } from '../markup/inheritance.ts';
import type { Page } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';
import { attributeChanges, type Original, savedChildren } from './baseline.ts';

/** Puts the tags inside a tag back as they were. */
export function revertChildren(page: Page, { tag, children }: Original): void {
  const kept = new Set(children.map((child) => child.tag));
  for (const child of savedChildren(page, tag)) if (!kept.has(child)) page.remove(child);
  let next: Tag | null = null;
  for (const child of [...children].reverse()) {
    const { parent } = child;
    if (parent && page.positionOf(child.tag)?.parent !== parent) {
      page.putBack(child.tag, { parent, next });
    }
    next = child.tag;
    const changes = attributeChanges(ownAttributes(page, child.tag), child.attributes);
    for (const [name, value] of Object.entries(changes)) page.setAttribute(child.tag, name, value);
    revertChildren(page, child);
  }
}
