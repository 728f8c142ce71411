import type { Component } from '../../../src/runtime/define-component.ts';
import { itemsInside, listNameOf } from '../../markup/list-items.ts';
import { isCopy } from './authored.ts';
import { setOnCodeEntity } from './code-entities.ts';
import type { Editor } from './editor.ts';
import { CodeEntity, type SceneNode } from './nodes.ts';
import { sectionsOf } from './sections.ts';
import { put } from './structure.ts';
import { fieldLinkOf } from './tag-fields.ts';

/** Adds a component to nodes, or takes it from them, as one step. */
export function setComponent(
  editor: Editor,
  nodes: readonly SceneNode[],
  type: Component,
  isWanted: boolean,
): void {
  const label = `${isWanted ? 'Add' : 'Remove'} ${type.name}`;
  for (const node of nodes) {
    if (sectionsOf(editor, node).some(({ id }) => id === type.name) === isWanted) continue;
    if (node instanceof CodeEntity) setOnCodeEntity(editor, label, node, type, isWanted);
    else setOnTag(editor, label, editor.authored.original(node), type, isWanted);
  }
  editor.history.commit();
}

function setOnTag(editor: Editor, label: string, tag: Element, type: Component, on: boolean): void {
  if (on) return editor.setAttribute(label, tag, type.name, '');
  const table = fieldLinkOf(tag)?.table;
  const names = tag.getAttributeNames().filter((name) => table?.get(name)?.declaration === type);
  const inherits = names.some((name) => editor.authored.inherited(tag, name) !== null);
  for (const name of names) editor.setAttribute(label, tag, name, null);
  for (const item of itemsInside(tag)) {
    const isOwn = table?.get(listNameOf(item))?.declaration === type && !isCopy(item);
    if (isOwn) put(editor, label, item, undefined);
  }
  if (inherits) editor.setAttribute(label, tag, type.name, 'false');
}
