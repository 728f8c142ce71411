import { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import { gameExtensions } from '../../src/runtime/define-extension.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { ExtensionLink } from './extension-link.ts';
import { worldFields } from './world-fields.ts';
import { tagsOfWorld } from './world-tags.ts';

const table = new AttributeTable([], gameExtensions, Object.keys(worldFields).map(kebabCase));
const links = new WeakMap<HTMLElement, ExtensionLink>();

/** Ties a `<game-world>` to the game's extensions. */
export function linkOfWorld(world: HTMLElement): ExtensionLink {
  let link = links.get(world);
  if (!link) {
    links.set(world, (link = new ExtensionLink(world, table)));
    link.worldTags = tagsOfWorld(world);
  }
  return link;
}
