// The ordinary HTML of a page: its scripts, and the files that it loads.
import type { Game } from './game.ts';
import { resolveUrl } from './links.ts';
import { attributeOf, describeUse, isPlaceholder, type Tag, valueOf } from './tags.ts';

const ENGINE_SCRIPT = /(^|\/)game-elements\.js([?#]|$)/;

export const loadsEngine = (tag: Tag): boolean =>
  tag.name === 'script' && ENGINE_SCRIPT.test(valueOf(tag, 'src'));

const isJavaScript = (tag: Tag): boolean =>
  tag.name === 'script' && /^(|module|.*script)$/i.test(valueOf(tag, 'type'));

/** Whether a tag brings code of the game's own, or a page that could. */
export function bringsCode(tag: Tag): boolean {
  if (isJavaScript(tag)) return !loadsEngine(tag);
  const isFrame = /^(iframe|object|embed)$/.test(tag.name);
  const isCode = ({ name, value }: Tag['attributes'][number]): boolean =>
    /^on[a-z]{3,}$/.test(name) || /^\s*javascript:/i.test(value);
  return isFrame || tag.attributes.some(isCode);
}

function readImportMap(tag: Tag, { scripts, findings, base }: Game): void {
  try {
    const { imports = {} } = JSON.parse(tag.content.text);
    for (const [name, url] of Object.entries(imports))
      scripts.imports.set(name, resolveUrl(String(url), base));
  } catch {
    findings.add(tag, 'invalid-value', 'The import map is not JSON. Look for a stray comma.');
  }
}

function fileAttribute(tag: Tag): string {
  if (/^(script|img|audio|video|source)$/.test(tag.name)) return 'src';
  return tag.name === 'link' && /stylesheet|icon|preload/.test(valueOf(tag, 'rel')) ? 'href' : '';
}

export function readPage(tags: readonly Tag[], game: Game): void {
  const { links, scripts, base } = game;
  for (const tag of tags) {
    if (tag.name === 'script' && valueOf(tag, 'type') === 'importmap') readImportMap(tag, game);
  }
  for (const tag of tags) {
    const attribute = attributeOf(tag, fileAttribute(tag));
    const isFilled = attribute?.value && !isPlaceholder(attribute.value);
    const path =
      isFilled &&
      links?.require(resolveUrl(attribute.value, base), attribute, describeUse(tag, attribute));
    for (const { name, value } of tag.attributes)
      if (/^on[a-z]{3,}$/.test(name)) scripts.addMentions(value);
    if (!isJavaScript(tag) || loadsEngine(tag)) continue;
    if (path) scripts.addFile(path);
    else if (attribute) scripts.isPartial = true;
    else scripts.add(tag.content.text, links && base, tag.source, tag.content.offset);
  }
}
