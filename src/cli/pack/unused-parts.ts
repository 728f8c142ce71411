// Which of the engine's large parts a game cannot come to need. In any doubt, a part stays.
import { entityTable } from '../../game/markup/entity-tables.ts';
import { gameExtensions, sceneExtensions } from '../../runtime/define-extension.ts';
import { featuresUsing } from '../../runtime/registry.ts';
import { bringsCode } from '../check/page.ts';
import { isGameTag, type Tag, valueOf } from '../check/tags.ts';

/** Tags that are known to work without physics. One that is not listed may not. */
const STILL_TAG = /^game-(world|scene|entity|mesh|model|camera|light|sound|hud|var|asset|prefab)$/;
/** Extensions that are known to need no wasm. A stored save, for one, can bring in anything. */
const PLAIN_EXTENSION =
  /^(background|sky|environment|ambient|fog|bloom|retro|gravity|music|volume|muted|transition|saved|ui)$/;

const SIGNS = {
  draco: /KHR_draco_mesh_compression/,
  // The last is the start of a KTX2 file in base64.
  basis: /KTX 20|KHR_texture_basisu|q0tUWCAy/,
};

function mayUsePhysics(tag: Tag): boolean {
  const table = entityTable(tag.name);
  const used: unknown[] = tag.attributes.map(({ name }) => table?.get(name)?.declaration);
  used.push(...(table?.own ?? []));
  return (
    !STILL_TAG.test(tag.name) ||
    [...featuresUsing(new Set(used))].some(({ parts }) => parts?.includes('rapier'))
  );
}

/** Whether a tag can bring in more than the markup shows. */
function isOpenEnded(tag: Tag): boolean {
  if (bringsCode(tag)) return true;
  // With the attribute that it sets, if it is a rule.
  const names = [...tag.attributes.map(({ name }) => name), valueOf(tag, 'attribute')];
  return (
    isGameTag(tag) &&
    names.some((name) => {
      const slot = sceneExtensions.slots.get(name) ?? gameExtensions.slots.get(name);
      return slot ? !PLAIN_EXTENSION.test(slot.declaration.name) : name === 'inspector';
    })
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
  // Only the shaders of scripts and of the debugging tools are translated in the browser.
  const unused = ['naga'];
  // A rule can set `src`, and a scene file on another host can hold anything.
  const namesOtherHost = gameTags.some(({ attributes }) =>
    attributes.some(({ value }) => /\/\/|data:/.test(value)),
  );
  if (hasUnseenAssets || namesOtherHost) return unused;
  if (!gameTags.some(mayUsePhysics)) unused.push('rapier');
  const decoders = new Map(Object.entries(SIGNS));
  for (const bytes of files) {
    const text = new TextDecoder('latin1').decode(bytes);
    // A model that only a rule names has not been followed to its own files.
    if (/"uri"\s*:\s*"(https?:|\\?\/\\?\/)/.test(text)) return unused;
    for (const [name, sign] of decoders) if (sign.test(text)) decoders.delete(name);
  }
  return [...unused, ...decoders.keys()];
}
