import type { MarkupTag } from '../../src/assets/scene-file/parse-markup.ts';
import { components } from '../../src/runtime/define-component.ts';
import { isGlobalAttribute } from '../../src/schema/registry.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import type { Reporter } from '../world/reporter.ts';
import { entityTags } from './entity-tags.ts';
import { sourceFiles } from './field-link.ts';

const PLAIN_NAME = /^[a-z][a-z\d-]*$/;
const HARMLESS_GLOBALS = /^(id|class|hidden|title|lang|data-.+)$/;

/** A scene file is data, so none of its attributes may run script, set style or take the focus. */
function isHarmless(name: string): boolean {
  if (!PLAIN_NAME.test(name)) return false;
  if (isGlobalAttribute(name)) return HARMLESS_GLOBALS.test(name);
  return !/^on[a-z]+$/.test(name) || components.slots.has(name);
}

/** Makes real elements of a file's entity tags at the end of `scene`, and returns the top ones. */
export function buildTags(
  tags: readonly MarkupTag[],
  url: string,
  scene: HTMLElement,
  reporter: Reporter,
): Element[] {
  const warn = (code: string, message: string): void =>
    reporter.report('warning', { code, message: message.trim(), url }, scene);

  function build({ name, attributes, children }: MarkupTag): Element[] {
    if (!entityTags.has(name)) {
      const hint = didYouMean(name, entityTags.keys());
      warn('unknown-tag', `<${name}> in ${url} is left out: it is no entity tag. ${hint}`);
      return [];
    }
    const element = scene.ownerDocument.createElement(name);
    sourceFiles.set(element, url);
    for (const { name: attribute, value } of attributes) {
      if (!isHarmless(attribute)) {
        warn('unsafe-attribute', `"${attribute}" in ${url} is left out: a scene file is data.`);
      } else if (!element.hasAttribute(attribute)) {
        element.setAttribute(attribute, value);
      }
    }
    for (const child of children.flatMap(build)) element.append(child);
    return [element];
  }

  const elements = tags.flatMap(build);
  for (const element of elements) scene.append(element);
  return elements;
}
