// Which of the engine's large parts a game cannot come to need. In any doubt, a part stays.
import { entityTable } from '../../game/markup/entity-tables.ts';
import { type Extension, gameExtensions, sceneExtensions } from '../../runtime/define-extension.ts';
import { features, featuresUsing, isFeatureTag } from '../../runtime/registry.ts';
import { bringsCode } from '../check/page.ts';
import { isGameTag, type Tag, valueOf } from '../check/tags.ts';

/** They can give an entity a component that no attribute in the markup names. */
const OPEN_TAG = /^game-(on|item)$/;
/** A stored save can bring in anything, and the debugging tools make shaders of their own. */
const OPEN_EXTENSION = /^(autosave|debug-view)$/;

const SIGNS = {
  draco: /KHR_draco_mesh_compression/,
  // The last is the start of a KTX2 file in base64.
  basis: /KTX 20|KHR_texture_basisu|q0tUWCAy/,
};

const extensionOf = (attribute: string): Extension | undefined =>
  (sceneExtensions.slots.get(attribute) ?? gameExtensions.slots.get(attribute))?.declaration;

/** The parts that the features of a tag say they need. */
function partsOf({ name, attributes }: Tag): string[] {
  const isKnown = isFeatureTag(name) || /^game-(world|scene)$/.test(name);
  const table = entityTable(name);
  const declared = attributes.map((attribute) =>
    table ? table.get(attribute.name)?.declaration : extensionOf(attribute.name),
  );
  const used =
    isKnown && !OPEN_TAG.test(name)
      ? featuresUsing(new Set([...declared, ...(table?.own ?? [])]))
      : features;
  return [...used].flatMap(({ parts = [] }) => parts);
}

/** Whether a tag can bring in more than the markup shows. */
function isOpenEnded(tag: Tag): boolean {
  if (bringsCode(tag)) return true;
  // With the attribute that it sets, if it is a rule.
  const names = [...tag.attributes.map(({ name }) => name), valueOf(tag, 'attribute')];
  return (
    isGameTag(tag) &&
    names.some((name) => name === 'inspector' || OPEN_EXTENSION.test(extensionOf(name)?.name ?? ''))
  );
}

/** The names of the wasm files that can be left out. `files` are the game's own. */
export function unusedParts(
  tags: readonly Tag[],
  files: Iterable<Uint8Array>,
  hasUnseenAssets: boolean,
): string[] {
  if (tags.some(isOpenEnded)) return [];
  const gameTags = tags.filter(isGameTag);
  const needed = new Set(gameTags.flatMap(partsOf));
  const spare = (parts: string[]): string[] =>
    [...new Set(parts)].filter((part) => !needed.has(part));
  // Only the shaders of scripts and of the debugging tools are translated in the browser.
  const unused = spare(['naga']);
  // A rule can set `src`, and a scene file on another host can hold anything.
  const namesOtherHost = gameTags.some(({ attributes }) =>
    attributes.some(({ value }) => /\/\/|data:/.test(value)),
  );
  if (hasUnseenAssets || namesOtherHost) return unused;
  unused.push(...spare(features.flatMap(({ parts = [] }) => parts)));
  const decoders = new Map(Object.entries(SIGNS));
  for (const bytes of files) {
    const text = new TextDecoder('latin1').decode(bytes);
    // A model that only a rule names has not been followed to its own files.
    if (/"uri"\s*:\s*"(https?:|\\?\/\\?\/)/.test(text)) return unused;
    for (const [name, sign] of decoders) if (sign.test(text)) decoders.delete(name);
  }
  return [...unused, ...spare([...decoders.keys()])];
}
