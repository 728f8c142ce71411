// Edits to the tree: add, duplicate and delete. Each is one step.
import { GameEntityBase } from '../../markup/entity-element.ts';
import { comesBefore } from '../../markup/places.ts';
import { elementOfScene, isCopy } from './authored.ts';
import { cloneOf, rename } from './clones.ts';
import { changeCodeEntity } from './code-entities.ts';
import type { Editor } from './editor.ts';
import { CodeEntity, outermost, parentTag, type SceneNode } from './nodes.ts';

export interface Place {
  readonly parent: Element;
  /** The child to go before, or null for the end. */
  readonly before: Node | null;
}

/** Whether a tag of this name has any effect inside `parent`. */
export function canHold(parent: Element, name: string): boolean {
  if (name === 'game-world' || isCopy(parent)) return false;
  if (name === 'game-scene') return parent.localName === 'game-world';
  if (/^game-(world|scene)$/.test(parent.localName)) return true;
  const isHolder = parent instanceof GameEntityBase || parent.localName === 'game-prefab';
  return isHolder && !/^game-(prefab|hud|asset|var|action)$/.test(name);
}

/** With no place, it is removed. */
export function put(
  editor: Editor,
  label: string,
  element: Element,
  place: Place | undefined,
): void {
  const { parentElement, nextSibling } = element;
  const from = parentElement ? { parent: parentElement, before: nextSibling } : undefined;
  const moveTo = (to: Place | undefined): void => {
    if (!to) return element.remove();
    to.parent.insertBefore(element, to.before?.parentNode === to.parent ? to.before : null);
  };
  editor.noteEdit(label, element);
  editor.history.add(label, { apply: () => moveTo(place), revert: () => moveTo(from) });
  editor.noteEdit(label, element);
  if (place) editor.noteEdit(label, place.parent);
}

/** Ends the step. Undoing it brings the selection back too. */
export function finish(editor: Editor, label: string, selected: readonly SceneNode[]): void {
  const before = editor.selection;
  const change = { apply: () => editor.select(selected), revert: () => editor.select(before) };
  editor.history.add(label, change);
  editor.history.commit();
}

/** The tags that an edit of these nodes changes, in document order. */
export function tagsAmong(editor: Editor, nodes: readonly SceneNode[]): Element[] {
  const tags = nodes.flatMap((node) =>
    node instanceof Element && node !== editor.world.element ? editor.authored.original(node) : [],
  );
  if (tags.some(isCopy)) editor.say('Part of a prefab from a file can be changed only there.');
  const free = outermost([...new Set(tags)].filter((tag) => !isCopy(tag))) as Element[];
  // Comparing positions takes as long as there are siblings.
  if (free.length < 50) return free.sort((a, b) => (comesBefore(a, b) ? -1 : 1));
  const wanted = new Set(free);
  return [...editor.world.element.querySelectorAll('*')].filter((tag) => wanted.has(tag));
}

/** Where a new tag goes: beside the selection if it can, and otherwise in the current scene. */
export function placeFor(editor: Editor, name: string, near = editor.selection.at(-1)): Place {
  const { element: world, director } = editor.world;
  let at: Element | undefined = near instanceof Element && near !== world ? near : undefined;
  if (at instanceof GameEntityBase && name !== 'game-on') at = parentTag(at);
  at ??= elementOfScene(director.current);
  while (at && (!canHold(at, name) || editor.authored.isSpawned(at))) at = parentTag(at);
  return { parent: at ?? world, before: null };
}

/** Adds it in the open step. */
export function insertTag(
  editor: Editor,
  label: string,
  name: string,
  attributes: Record<string, string>,
  place: Place,
): Element {
  const element = document.createElement(name);
  for (const entry of Object.entries(attributes)) element.setAttribute(...entry);
  put(editor, label, element, place);
  return element;
}

export function addTag(
  editor: Editor,
  name: string,
  attributes: Record<string, string>,
  place = placeFor(editor, name),
): void {
  finish(editor, 'Add', [insertTag(editor, 'Add', name, attributes, place)]);
}

export function duplicate(editor: Editor, nodes = editor.selection): void {
  const label = 'Duplicate';
  const made = nodes.flatMap((node) =>
    node instanceof CodeEntity ? changeCodeEntity(editor, label, node, true) : [],
  );
  const clones = tagsAmong(editor, nodes).map((tag) => {
    const clone = cloneOf(editor, tag) as Element;
    rename(editor, clone);
    put(editor, label, clone, { parent: tag.parentElement ?? tag, before: tag.nextSibling });
    return clone;
  });
  if (made.length + clones.length > 0) finish(editor, label, [...made, ...clones]);
}

export function remove(
  editor: Editor,
  nodes = editor.selection,
  thenSelected: SceneNode[] = [],
): void {
  const label = 'Delete';
  const made = nodes.filter((node) => node instanceof CodeEntity);
  for (const node of made) changeCodeEntity(editor, label, node, false);
  const tags = tagsAmong(editor, nodes);
  for (const tag of tags) put(editor, label, tag, undefined);
  if (made.length + tags.length > 0) finish(editor, label, thenSelected);
}
