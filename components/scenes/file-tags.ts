import type { FileTag } from '../../src/assets/scene-file/scene-file.ts';
import { components } from '../../src/runtime/define-component.ts';
import type { Problem } from '../../src/runtime/diagnostics.ts';
import { isGlobalAttribute } from '../../src/schema/registry.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { sourceFiles } from '../markup/attribute-text.ts';
import { tagNames } from '../markup/tag-names.ts';
import { HUD_ATTRIBUTES, HUD_TAGS } from '../tags/hud-content.ts';

const PLAIN_NAME = /^[a-z][a-z\d-]*$/;
const HARMLESS_GLOBALS = /^(id|class|hidden|title|lang|data-.+)$/;

/** The comments that stand before a tag in its file. */
export const fileComments = new WeakMap<Element, readonly string[]>();

/** A scene file is data, so none of its attributes may run script, set style or take the focus. */
export function isHarmless(tag: string, name: string): boolean {
  if (!PLAIN_NAME.test(name)) return false;
  if (HARMLESS_GLOBALS.test(name)) return true;
  if (HUD_TAGS.has(tag)) return HUD_ATTRIBUTES.test(name);
  if (isGlobalAttribute(name)) return false;
  // `once` is no handler, and no event has so short a name.
  return !/^on[a-z]{3,}$/.test(name) || components.slots.has(name);
}

function createElement(tag: FileTag, warn: (problem: Problem) => void): Element | undefined {
  const { name, attributes, url } = tag;
  if (!tagNames.has(name) && !HUD_TAGS.has(name)) {
    const hint = didYouMean(name, tagNames);
    const message = `<${name}> in ${url} is left out: a scene file cannot hold it. ${hint}`;
    warn({ code: 'unknown-tag', message: message.trim(), url });
    return undefined;
  }
  const element = document.createElement(name);
  sourceFiles.set(element, url);
  if (tag.comments) fileComments.set(element, tag.comments);
  // Any other type would submit a form that the page has around the world.
  if (name === 'button') element.setAttribute('type', 'button');
  for (const { name: attribute, value } of attributes) {
    if (!isHarmless(name, attribute)) {
      const message = `The attribute "${attribute}" in ${url} is left out: a scene file is data.`;
      warn({ code: 'unsafe-attribute', message, url });
    } else if (!element.hasAttribute(attribute)) {
      element.setAttribute(attribute, value);
    }
  }
  return element;
}

/** Makes real elements of a file's tags at the end of `parent`, and yields each as it is added. */
export function* appendTags(
  parent: Element,
  tags: FileTag['children'],
  warn: (problem: Problem) => void,
): Generator<Element> {
  for (const tag of tags) {
    if (typeof tag === 'string') {
      parent.append(tag);
      continue;
    }
    const element = createElement(tag, warn);
    if (element) yield parent.appendChild(element);
    // The text of a link or the like is kept, but not what an unknown game tag holds.
    if (tag.children.length > 0 && (element || !tag.name.startsWith('game-'))) {
      yield* appendTags(element ?? parent, tag.children, warn);
    }
  }
}
