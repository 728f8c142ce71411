// The tags and attributes that a sanitiser may keep, read from the declarations.
import { isHarmless } from '../../src/game/markup/safe-markup.ts';
import { GLOBAL_ATTRIBUTES } from '../../src/schema/registry.ts';
import { sharedAttributes, tags } from './declared-tags.js';

/** References need `id`, and the selectors of triggers and rules need `class`. */
const GLOBALS = ['id', 'class', 'hidden'];

/** An editor for whoever owns the page, which an author must not open on its visitors. */
const WITHHELD = new Set(['inspector']);

/** What nobody may add to the list. */
export const refusedAttributes = [...GLOBAL_ATTRIBUTES, ...WITHHELD].filter(
  (name) => !GLOBALS.includes(name),
);

function attributesOf({ name: tag, own, isEntity }) {
  const declared = [...own, ...(isEntity ? sharedAttributes : [])];
  const names = declared.map(({ name }) => name).filter((name) => !WITHHELD.has(name));
  const unsafe = names.find((name) => !isHarmless(tag, name));
  if (unsafe) throw new Error(`<${tag}> declares "${unsafe}", which no sanitiser should keep.`);
  return [...new Set([...GLOBALS, ...names])].sort();
}

export const allowList = Object.fromEntries(tags.map((tag) => [tag.name, attributesOf(tag)]));
