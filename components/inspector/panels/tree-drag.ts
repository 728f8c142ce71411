import type { Editor } from '../model/editor.ts';
import { canMove, move } from '../model/moves.ts';
import { nameOf, type SceneNode } from '../model/nodes.ts';
import type { Place } from '../model/structure.ts';
import type { TreeRow } from './tree-rows.ts';

type Mark = 'before' | 'inside' | 'after';

/** Dragging rows of the tree onto and between others. */
export class TreeDrag {
  readonly #editor: Editor;
  #nodes: readonly SceneNode[] = [];
  #target: { node: SceneNode; mark: Mark; place: Place } | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  markOn(node: SceneNode): Mark | undefined {
    return this.#target?.node === node ? this.#target.mark : undefined;
  }

  start(event: DragEvent, node: SceneNode): void {
    const { selection } = this.#editor;
    this.#nodes = selection.includes(node) ? selection : [node];
    event.dataTransfer?.setData('application/x-game-node', nameOf(node));
  }

  over(event: DragEvent, { node, parent, isOpen }: TreeRow): void {
    const { top, height } = (event.currentTarget as Element).getBoundingClientRect();
    const share = (event.clientY - top) / height;
    const mark = share < 0.25 ? 'before' : share > 0.75 && !isOpen ? 'after' : 'inside';
    const holder = mark === 'inside' ? node : parent;
    this.#target = undefined;
    this.#editor.invalidate();
    if (!(node instanceof Element && holder instanceof Element)) return;
    if (!canMove(this.#nodes, holder) || this.#editor.authored.isSpawned(holder)) return;
    const beside = mark === 'before' ? node : node.nextSibling;
    const place =
      mark === 'inside'
        ? { parent: node, before: null }
        : { parent: node.parentElement ?? holder, before: beside };
    this.#target = { node, mark, place };
    event.preventDefault();
  }

  drop(event: DragEvent): void {
    event.preventDefault();
    if (this.#target) move(this.#editor, this.#nodes, this.#target.place);
    this.end();
  }

  end(): void {
    this.#nodes = [];
    this.#target = undefined;
    this.#editor.invalidate();
  }
}
