import type { FileTag } from '../../assets/scene-file/scene-file.ts';
import type { Problem } from '../../runtime/diagnostics.ts';
import { featureTagNames, isFeatureTag, isGameTag } from '../../runtime/registry.ts';
import { didYouMean } from '../../schema/suggest.ts';
import type { Page } from '../markup/page.ts';
import { HUD_TAGS, isHarmless } from '../markup/safe-markup.ts';
import { fileComments, sourceFiles } from '../markup/source-files.ts';
import type { Tag } from '../markup/tag.ts';

type Warn = (problem: Problem) => void;

/** A custom element of the page that a file was cut from, around the tags of the game. */
const isWrapper = ({ name, children }: FileTag): boolean =>
  name.includes('-') && !isGameTag(name) && children.some((child) => typeof child !== 'string');

function createTag(page: Page, source: FileTag, warn: Warn): Tag | undefined {
  const { name, attributes, url } = source;
  if (!isFeatureTag(name) && !HUD_TAGS.has(name)) {
    const hint = didYouMean(name, featureTagNames());
    const message = `<${name}> in ${url} is left out: a scene file cannot hold it. ${hint}`;
    if (!isWrapper(source)) warn({ code: 'unknown-tag', message: message.trim(), url });
    return undefined;
  }
  const tag = page.create(name);
  sourceFiles.set(tag, url);
  if (source.comments) fileComments.set(tag, source.comments);
  // Any other type would submit a form that the page has around the world.
  if (name === 'button') page.setAttribute(tag, 'type', 'button');
  for (const { name: attribute, value } of attributes) {
    if (!isHarmless(name, attribute)) {
      const message = `The attribute "${attribute}" in ${url} is left out: a scene file is data.`;
      warn({ code: 'unsafe-attribute', message, url });
    } else if (page.getAttribute(tag, attribute) === null) {
      page.setAttribute(tag, attribute, value);
    }
  }
  return tag;
}

/** Makes real tags of a file's at the end of `parent`, and yields each as it is added. */
export function* appendTags(
  page: Page,
  parent: Tag,
  sources: FileTag['children'],
  warn: Warn,
): Generator<Tag> {
  for (const source of sources) {
    if (typeof source === 'string') {
      page.append(parent, source);
      continue;
    }
    const tag = createTag(page, source, warn);
    if (tag) {
      page.append(parent, tag);
      yield tag;
    }
    // The text of a link or the like is kept, but not what an unknown game tag holds.
    if (source.children.length > 0 && (tag || !isGameTag(source.name))) {
      yield* appendTags(page, tag ?? parent, source.children, warn);
    }
  }
}
