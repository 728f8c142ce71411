// Writes the authored markup as text.
import { fileComments, sourceFiles } from '../../../src/game/markup/source-files.ts';
import type { ManagedScene } from '../../../src/game/scenes/managed-scene.ts';
import { sceneFields } from '../../../src/game/scenes/scene-fields.ts';
import type { Field } from '../../../src/schema/field.ts';
import { type Authored, baseUrlOf, elementOfScene, isEdited } from './authored.ts';
import { childTags, isGameTag } from './nodes.ts';
import { fieldOf } from './tag-fields.ts';
import { isDropped, relativeUrl } from './urls.ts';

const VOID_TAGS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const INDENT = '  ';

const escapeText = (text: string): string =>
  text
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/\u00a0/g, '&nbsp;');

function openingTag(name: string, attributes: Iterable<readonly [string, string]>): string {
  const parts = [...attributes].map(([key, value]) =>
    value === '' ? key : `${key}="${escapeText(value).replace(/"/g, '&quot;')}"`,
  );
  return `<${[name, ...parts].join(' ')}>`;
}

/** Attribute text from a file at `from`, as a file at `to` has to write it. */
function rebased(field: Field | undefined, text: string, from: string, to: string): string {
  const isUrl = /^(asset|folder)$/.test((field?.item ?? field)?.kind ?? '');
  if (!isUrl || from === to || /^(none)?$/.test(text.trim())) return text;
  const urls = field?.item && !text.includes('data:') ? text.split(',') : [text];
  const moved = (url: string): string =>
    URL.canParse(url, from) ? relativeUrl(new URL(url, from).href, to) : url;
  return urls.map((url) => moved(url.trim())).join(', ');
}

class Writer {
  readonly lines: string[] = [];
  readonly #authored: Authored;
  /** The address of the file being written. */
  readonly #url: string;

  constructor(authored: Authored, url: string) {
    this.#authored = authored;
    this.#url = url;
  }

  tag(element: Element, depth: number): void {
    const indent = INDENT.repeat(depth);
    for (const text of fileComments.get(element) ?? []) this.lines.push(`${indent}<!--${text}-->`);
    let children = this.#authored.childNodes(element);
    const attributes = this.#attributes(element);
    const scene = element.localName === 'game-scene' ? this.#authored.sceneOf(element) : undefined;
    if (scene && isEdited(scene)) {
      attributes.delete('src');
      for (const [name, text] of this.fileAttributes(scene)) {
        if (!attributes.has(name) && !Object.hasOwn(sceneFields, name)) attributes.set(name, text);
      }
    } else if (scene) {
      const fromFile = new Set<object>(scene.fileTags);
      children = children.filter((child) => !fromFile.has(child));
    }
    // White space between HTML tags has a meaning, so it stays as it is.
    const isHtml = !isGameTag(element) && childTags(element).length === 0;
    const hasText = children.some((child) => child instanceof Text && child.data.trim());
    if (
      element.localName === 'game-hud' ||
      isHtml ||
      (hasText && !element.firstElementChild && !scene)
    )
      this.lines.push(indent + this.#inline(element));
    else this.block(element.localName, attributes, children, depth);
  }

  block(name: string, attributes: Map<string, string>, children: Node[], depth: number): void {
    const { lines } = this;
    const indent = INDENT.repeat(depth);
    const start = lines.push(indent + openingTag(name, attributes));
    let followsGap = false;
    for (const child of children) {
      const text = child instanceof Element ? undefined : (child.textContent ?? '');
      if (child instanceof Text && !text?.trim()) {
        followsGap ||= /\n\s*\n/.test(child.data) && lines.length > start;
        continue;
      }
      if (followsGap) lines.push('');
      followsGap = false;
      if (child instanceof Element) this.tag(child, depth + 1);
      else lines.push(indent + INDENT + this.#inline(child).trim());
    }
    if (lines.length > start) lines.push(`${indent}</${name}>`);
    else lines[start - 1] += `</${name}>`;
  }

  fileAttributes(scene: ManagedScene): Map<string, string> {
    const element = elementOfScene(scene);
    const attributes = new Map<string, string>();
    for (const { name, value, url } of scene.definition.file?.attributes ?? []) {
      if (name === 'src' || attributes.has(name) || !element) continue;
      attributes.set(name, rebased(fieldOf(element, name), value, url, this.#url));
    }
    return attributes;
  }

  #attributes(element: Element): Map<string, string> {
    const attributes = this.#authored.attributes(element);
    if (element.localName === 'game-world') attributes.delete('inspector');
    const from = baseUrlOf(element);
    for (const [name, text] of attributes) {
      if (from === this.#url && !isDropped(text) && !text.includes(' memory:')) continue;
      const moved = rebased(fieldOf(element, name), text, from, this.#url);
      // A file from the desktop is expected beside the markup.
      attributes.set(name, moved.replace(/\bmemory:\/\d+\//g, ''));
    }
    return attributes;
  }

  #inline(node: Node): string {
    if (node instanceof Comment) return `<!--${node.data}-->`;
    if (!(node instanceof Element)) return escapeText(node.textContent ?? '');
    const { localName: name } = node;
    if (/^(script|style|template)$/.test(name)) return node.outerHTML;
    const attributes = this.#attributes(node);
    // What a HUD shows of the variables is the game's state.
    const isGauge = node.matches('progress, meter');
    if (attributes.has('data-if')) attributes.delete('hidden');
    if (attributes.has('data-var') && isGauge) attributes.delete('value');
    if (VOID_TAGS.test(name)) return openingTag(name, attributes);
    const children = attributes.has('data-var') && !isGauge ? [] : this.#authored.childNodes(node);
    const content = children.map((child) => this.#inline(child)).join('');
    return `${openingTag(name, attributes)}${content}</${name}>`;
  }
}

/** The world's markup. A scene whose file has been edited is written out in place of its `src`. */
export function pageMarkup(authored: Authored, world: Element): string {
  const writer = new Writer(authored, world.baseURI);
  writer.tag(world, 0);
  return `${writer.lines.join('\n')}\n`;
}

/** New text for the file of an edited scene. */
export function fileMarkup(authored: Authored, scene: ManagedScene): string {
  const writer = new Writer(authored, scene.definition.url);
  const element = elementOfScene(scene);
  const children = element ? authored.childNodes(element) : [];
  const tags = children.filter((child) => child instanceof Element && sourceFiles.has(child));
  writer.block('game-scene', writer.fileAttributes(scene), tags, 0);
  return `${writer.lines.join('\n')}\n`;
}
