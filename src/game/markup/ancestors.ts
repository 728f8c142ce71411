// Where a tag stands among the game tags. Editors wrap tags in <p>, so other kinds are looked through.
import type { Page } from './page.ts';
import type { Tag } from './tag.ts';

/** The nearest tag around this one that passes the test. */
export function closest(page: Page, tag: Tag, test: (outer: Tag) => boolean): Tag | undefined {
  let at = page.parentOf(tag);
  while (at && !test(at)) at = page.parentOf(at);
  return at;
}

export const isWorld = ({ localName }: Tag): boolean => localName === 'game-world';

export const isSceneOrWorld = (tag: Tag): boolean => tag.localName === 'game-scene' || isWorld(tag);

/** The tags around this one, innermost first, as far as its world. */
export function ancestorsOf(page: Page, tag: Tag): Tag[] {
  const found: Tag[] = [];
  for (let at: Tag | undefined = tag; !isWorld(at) && (at = page.parentOf(at));) found.push(at);
  return found;
}

export function sceneOrWorldOf(page: Page, tag: Tag): Tag | undefined {
  return closest(page, tag, isSceneOrWorld);
}

/** False for the world itself, and for the tags of a world within it. */
export function isInWorld(page: Page, tag: Tag): boolean {
  return closest(page, tag, isWorld) === page.world;
}

/** The tags of a prefab do not run. */
export function isInPrefab(page: Page, tag: Tag): boolean {
  return closest(page, tag, ({ localName }) => localName === 'game-prefab') !== undefined;
}
