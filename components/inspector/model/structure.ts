// Edits to the tree: add, duplicate, delete and move. Each is one step.
import { mat4 } from 'gl-matrix';
import type { ComponentType, Entity, Storage, World } from '../../../src/ecs/index.ts';
import { Parent, Transform } from '../../../src/features/transform/components.ts';
import { GameEntityBase } from '../../game-entity.ts';
import { sourceFiles } from '../../markup/attribute-text.ts';
import { comesBefore } from '../../markup/places.ts';
import { baseUrlOf, isCopy } from './authored.ts';
import type { Editor } from './editor.ts';
import { childTags, CodeEntity, outermost, parentTag, type SceneNode } from './nodes.ts';
import { authoredMatrix, decompose, newMatrix, PARTS, partText } from './placement.ts';
import { isDefault, isSame } from './values.ts';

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
function finish(editor: Editor, label: string, selected: readonly SceneNode[]): void {
  const before = editor.selection;
  const change = { apply: () => editor.select(selected), revert: () => editor.select(before) };
  editor.history.add(label, change);
  editor.history.commit();
}

/** The tags that an edit of these nodes changes, in document order. */
function tagsAmong(editor: Editor, nodes: readonly SceneNode[]): Element[] {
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
  at ??= director.current?.link?.element;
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

/** `wanted`, or the like with a number, that no tag of the world has as this attribute. */
export function freeName(editor: Editor, attribute: string, wanted: string): string {
  const tags = editor.world.element.querySelectorAll(`[${attribute}]`);
  const taken = new Set([...tags].map((tag) => tag.getAttribute(attribute)));
  const stem = wanted.replace(/-\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
  return name;
}

function cloneOf(editor: Editor, node: Node): Node {
  if (!(node instanceof Element) || !node.localName.startsWith('game-')) {
    return node.cloneNode(true);
  }
  const { authored } = editor;
  const clone = document.createElement(node.localName);
  if (sourceFiles.has(node)) sourceFiles.set(clone, baseUrlOf(node));
  for (const [name, text] of authored.attributes(node)) {
    // Setting this one as text would break a Content-Security-Policy.
    if (name === 'style') clone.style.cssText = text;
    else clone.setAttribute(name, text);
  }
  const fromFile = new Set<Node>(authored.sceneOf(node)?.fileElements);
  const children = authored.childNodes(node).filter((child) => !fromFile.has(child));
  for (const child of children) clone.append(cloneOf(editor, child));
  return clone;
}

/** Gives a clone's tags ids of their own, and has references among them follow. */
function rename(editor: Editor, clone: Element): void {
  if (/^game-(scene|prefab)$/.test(clone.localName)) {
    const name = clone.getAttribute('name') || clone.localName.slice('game-'.length);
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

/** Takes the components of an entity with no tag, and gives what makes another like it. */
function recipeOf({ world, entity }: CodeEntity): () => Entity {
  const types = world.componentTypes().filter((type) => 'fields' in type || type === Parent);
  const storageOf = (type: ComponentType): Storage<unknown> =>
    (world as World).storage(type) as Storage<unknown>;
  const values = types.map((type) => structuredClone(storageOf(type).get(entity)));
  return () => {
    const made = world.create();
    types.forEach(
      (type, i) => values[i] && storageOf(type).insert(made, structuredClone(values[i])),
    );
    return made;
  };
}

/** Makes a copy of an entity with no tag, or deletes it. Gives the one that it made or deleted. */
function changeCodeEntity(
  editor: Editor,
  label: string,
  of: CodeEntity,
  copies: boolean,
): CodeEntity {
  const recipe = recipeOf(of);
  const node = copies ? CodeEntity.of(of.world, recipe()) : of;
  const make = (): void => void (node.world.isAlive(node.entity) || node.become(recipe()));
  const unmake = (): void => void node.world.delete(node.entity);
  editor.history.add(label, { apply: copies ? make : unmake, revert: copies ? unmake : make });
  return node;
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

export function canMove(nodes: readonly SceneNode[], parent: Element): boolean {
  const fits = (node: SceneNode): boolean =>
    node instanceof Element && !node.contains(parent) && canHold(parent, node.localName);
  return nodes.length > 0 && nodes.every((node) => fits(node) && !isCopy(node as Element));
}

/** Entities keep the place in the scene that the markup gives them. */
export function move(editor: Editor, nodes: readonly SceneNode[], place: Place): void {
  const { authored } = editor;
  const holder = place.parent.localName.startsWith('game-')
    ? place.parent
    : parentTag(place.parent);
  if (!holder || !canMove(nodes, holder)) return;
  const label = 'Move in the tree';
  const tags = tagsAmong(editor, nodes);
  let { before } = place;
  while (before && tags.includes(before as Element)) before = before.nextSibling;
  const intoParent = mat4.invert(newMatrix(), authoredMatrix(authored, holder));
  for (const tag of tags) {
    const was = decompose(authoredMatrix(authored, tag));
    const matrix = authoredMatrix(authored, tag);
    put(editor, label, tag, { parent: place.parent, before });
    if (!intoParent || isSame(was, decompose(authoredMatrix(authored, tag)))) continue;
    const local = decompose(mat4.multiply(matrix, intoParent, matrix));
    for (const part of PARTS) {
      const text = partText(part, local[part]);
      const isImplied =
        authored.inherited(tag, part) === null && isDefault(Transform.fields[part], text);
      editor.setAttribute(label, tag, part, isImplied ? null : text);
    }
  }
  finish(editor, label, nodes);
}

/** Moves a tag one place in the tree, as Alt and an arrow key do. */
export function nudge(editor: Editor, tag: Element, key: string): void {
  const parent = parentTag(tag);
  if (!parent) return;
  const siblings = childTags(parent);
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(tag) + step]);
  const beside = (other: Element | undefined, after: boolean): Place | undefined =>
    other?.parentElement
      ? { parent: other.parentElement, before: after ? other.nextSibling : other }
      : undefined;
  const place = {
    ArrowUp: beside(previous, false),
    ArrowDown: beside(next, true),
    ArrowLeft: parent === editor.world.element ? undefined : beside(parent, true),
    ArrowRight: previous && { parent: previous, before: null },
  }[key];
  if (place) move(editor, [tag], place);
}
