// Moving tags within the tree.
import { mat4 } from 'gl-matrix';
import { Transform } from '../../../src/runtime/transform.ts';
import { isCopy } from './authored.ts';
import type { Editor } from './editor.ts';
import { childTags, isGameTag, parentTag, type SceneNode } from './nodes.ts';
import { authoredMatrix, decompose, newMatrix, PARTS, partText } from './placement.ts';
import { canHold, finish, type Place, put, tagsAmong } from './structure.ts';
import { isDefault, isSame } from './values.ts';

export function canMove(nodes: readonly SceneNode[], parent: Element): boolean {
  const fits = (node: SceneNode): boolean =>
    node instanceof Element && !node.contains(parent) && canHold(parent, node.localName);
  return nodes.length > 0 && nodes.every((node) => fits(node) && !isCopy(node as Element));
}

/** Entities keep the place in the scene that the markup gives them. */
export function move(editor: Editor, nodes: readonly SceneNode[], place: Place): void {
  const { authored } = editor;
  const holder = isGameTag(place.parent) ? place.parent : parentTag(place.parent);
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
