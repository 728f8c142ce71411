import type { Tag } from './tag.ts';

/** The scene file that each of its tags came from. URLs in their attributes resolve against it. */
export const sourceFiles = new WeakMap<Tag, string>();

/** The comments that stand before a tag in its file. */
export const fileComments = new WeakMap<Tag, readonly string[]>();
