// Copies of tags as their author has them, with names of their own.
import { sourceFiles } from '../../../src/game/markup/source-files.ts';
import { baseUrlOf } from './authored.ts';
import type { Editor } from './editor.ts';
import { isGameTag, kindOf } from './nodes.ts';

/** `wanted`, or the like with a number, that no tag of the world has as this attribute. */
export function freeName(editor: Editor, attribute: string, wanted: string): string {
  const tags = editor.world.element.querySelectorAll(`[${attribute}]`);
  const taken = new Set([...tags].map((tag) => tag.getAttribute(attribute)));
  const stem = wanted.replace(/-\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
  return name;
}

export function cloneOf(editor: Editor, node: Node): Node {
  if (!(node instanceof Element) || !isGameTag(node)) return node.cloneNode(true);
  const { authored } = editor;
  const clone = document.createElement(node.localName);
  if (sourceFiles.has(node)) sourceFiles.set(clone, baseUrlOf(node));
  for (const [name, text] of authored.attributes(node)) {
    // Setting this one as text would break a Content-Security-Policy.
    if (name === 'style') clone.style.cssText = text;
    else clone.setAttribute(name, text);
  }
  const fromFile = new Set<object>(authored.sceneOf(node)?.fileTags);
  const children = authored.childNodes(node).filter((child) => !fromFile.has(child));
  for (const child of children) clone.append(cloneOf(editor, child));
  return clone;
}

/** Gives a clone's tags ids of their own, and has references among them follow. */
export function rename(editor: Editor, clone: Element): void {
  if (/^game-(scene|prefab)$/.test(clone.localName)) {
    const name = clone.getAttribute('name') || kindOf(clone);
    return clone.setAttribute('name', freeName(editor, 'name', name));
  }
  const tags = [clone, ...clone.querySelectorAll('*')];
  const renamed = new Map<string, string>();
  for (const tag of tags.filter(({ id }) => id)) {
    let id = freeName(editor, 'id', tag.id);
    while ([...renamed.values()].includes(`#${id}`)) id = freeName(editor, 'id', `${id}b`);
    renamed.set(`#${tag.id}`, `#${(tag.id = id)}`);
  }
  for (const attribute of renamed.size > 0 ? tags.flatMap((tag) => [...tag.attributes]) : []) {
    const text = attribute.value.replace(/#[^\s,]+/g, (id) => renamed.get(id) ?? id);
    if (text !== attribute.value) attribute.value = text;
  }
}
