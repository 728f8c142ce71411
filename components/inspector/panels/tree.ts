import { html, nothing } from 'lit';
import { clamp } from '../../../src/math/numbers.ts';
import { isCopy } from '../model/authored.ts';
import type { Editor } from '../model/editor.ts';
import { nudge } from '../model/moves.ts';
import { CodeEntity, isTag, nameOf, type SceneNode } from '../model/nodes.ts';
import { duplicate, remove } from '../model/structure.ts';
import { rendered, styled } from '../ui/directives.ts';
import type { Panel } from '../ui/dock.ts';
import { iconOfNode } from '../ui/feature-icons.ts';
import { icon } from '../ui/icons.ts';
import { openMenu } from '../ui/menu.ts';
import { button, emptyNote, searchBox } from '../ui/widgets.ts';
import { TreeDrag } from './tree-drag.ts';
import { addItems, nodeItems, type ViewActions } from './tree-menus.ts';
import { type TreeRow, TreeRows } from './tree-rows.ts';

const ROW_HEIGHT = 24;
/** Rows beyond each edge, so that a scroll shows no gap. */
const SPARE_ROWS = 12;

/** Scenes and entities. Only the rows in view are in the DOM. */
export class TreePanel implements Panel {
  readonly title = 'Scene';
  readonly #editor: Editor;
  readonly #view: ViewActions;
  readonly #tree: TreeRows;
  readonly #drag: TreeDrag;
  #scroller: HTMLElement | undefined;
  #seenSelection: readonly SceneNode[] = [];
  /** Where the keys are, and where a range that Shift selects begins. */
  #cursor: SceneNode | undefined;
  #anchor: SceneNode | undefined;

  constructor(editor: Editor, view: ViewActions) {
    this.#editor = editor;
    this.#view = view;
    this.#tree = new TreeRows(editor);
    this.#drag = new TreeDrag(editor);
  }

  render(): unknown {
    const editor = this.#editor;
    const tree = this.#tree;
    tree.update();
    if (editor.selection !== this.#seenSelection) this.#follow(editor.selection);
    const { rows } = tree;
    const { scrollTop = 0, clientHeight = innerHeight } = this.#scroller ?? {};
    const count = Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const top = Math.min(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, rows.length - count);
    const first = Math.max(0, top);
    const shown = rows.slice(first, first + count);
    const selected = new Set(editor.selection);
    const cursor = shown.findIndex(({ node }) => node === this.#cursor);
    const search = (query: string): void => {
      tree.query = query;
      this.#seenSelection = [];
      editor.invalidate();
    };
    const add = (source: HTMLElement): void =>
      openMenu(source, 'Add', addItems(editor, this.#view));
    const disabled = editor.selection.every((node) => node === editor.world.element);
    return html`<div class="bar">
        ${searchBox('Search the scene', tree.query, search)}
        ${button('Add', 'add', add, { menu: true })}
        ${button('Duplicate', 'copy', () => duplicate(editor), { disabled, keys: 'Ctrl+D' })}
        ${button('Delete', 'trash', () => remove(editor), { disabled, keys: 'Delete' })}
      </div>
      ${rows.length === 0 ? emptyNote('Nothing matches.') : nothing}
      <div
        class="scroll tree"
        role="tree"
        tabindex="0"
        aria-label="Scenes and entities"
        aria-multiselectable="true"
        aria-activedescendant=${cursor < 0 ? nothing : `node-${first + cursor}`}
        ${rendered((element) => (this.#scroller = element))}
        @scroll=${() => editor.invalidate()}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      >
        <div ${styled({ height: `${rows.length * ROW_HEIGHT}px` })}>
          ${shown.map((row, i) => this.#row(row, first + i, selected.has(row.node)))}
        </div>
      </div>`;
  }

  #row(row: TreeRow, index: number, isSelected: boolean): unknown {
    const { node, depth, isOpen } = row;
    const tag = node instanceof Element ? node : undefined;
    const toggle = (event: Event): void => {
      event.stopPropagation();
      this.#tree.setOpen(node, !isOpen);
    };
    const pick = (event: MouseEvent): void =>
      this.#pick(node, event.shiftKey, event.ctrlKey || event.metaKey);
    const offer = (event: MouseEvent): void => {
      event.preventDefault();
      this.#offer(node, event);
    };
    const isPrefab = tag && (tag.hasAttribute('prefab') || isCopy(tag));
    return html`<div
      id="node-${index}"
      class="node ${node === this.#cursor ? 'cursor' : ''} ${isPrefab ? 'instance' : ''}"
      role="treeitem"
      draggable=${tag ? 'true' : 'false'}
      aria-level=${depth + 1}
      aria-posinset=${row.place}
      aria-setsize=${row.siblings}
      aria-selected=${isSelected}
      aria-expanded=${isOpen ?? nothing}
      data-drop=${this.#drag.markOn(node) ?? nothing}
      ${styled({ top: `${index * ROW_HEIGHT}px`, '--depth': depth })}
      @click=${pick}
      @dblclick=${() => this.#view.frameSelection()}
      @contextmenu=${offer}
      @dragstart=${(event: DragEvent) => this.#drag.start(event, node)}
      @dragover=${(event: DragEvent) => this.#drag.over(event, row)}
      @drop=${(event: DragEvent) => this.#drag.drop(event)}
      @dragend=${() => this.#drag.end()}
    >
      <span class="twisty" @click=${isOpen === undefined ? nothing : toggle}>
        ${isOpen === undefined ? nothing : icon('chevron')}
      </span>
      ${icon(iconOfNode(node))}
      <span class="name">${nameOf(node)}</span>
      <small>${this.#noteOn(node)}</small>
      ${tag?.hasAttribute('hidden') ? icon('hidden') : nothing}
    </div>`;
  }

  #noteOn(node: SceneNode): string {
    const { authored, world } = this.#editor;
    if (node instanceof CodeEntity) return 'code';
    if (!isTag(node, 'game-scene')) return authored.isSpawned(node) ? 'spawned' : '';
    const scene = authored.sceneOf(node);
    if (scene === world.director.current) return 'current';
    return scene?.isOverlay ? 'overlay' : (scene?.state ?? '');
  }

  /** Shows what has been selected elsewhere. */
  #follow(selection: readonly SceneNode[]): void {
    const last = (this.#seenSelection = selection).at(-1);
    if (!last) return;
    this.#cursor = this.#anchor = last;
    this.#tree.reveal(last);
    this.#tree.update();
    // The rows that it scrolls to have yet to be given their room.
    queueMicrotask(() => this.#scrollTo(last));
  }

  #indexOf(wanted: SceneNode | undefined): number {
    return this.#tree.rows.findIndex(({ node }) => node === wanted);
  }

  #scrollTo(node: SceneNode): void {
    const top = this.#indexOf(node) * ROW_HEIGHT;
    const scroller = this.#scroller;
    if (!scroller || top < 0) return;
    const least = top + ROW_HEIGHT - scroller.clientHeight;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, least));
  }

  #pick(node: SceneNode, isRange = false, isToggle = false): void {
    const editor = this.#editor;
    const ends = [this.#indexOf(this.#anchor), this.#indexOf(node)];
    if (isRange && ends[0] >= 0) {
      const range = this.#tree.rows.slice(Math.min(...ends), Math.max(...ends) + 1);
      editor.select(range.map((row) => row.node));
    } else {
      if (isToggle) editor.toggle(node);
      else editor.select([node]);
      this.#anchor = node;
    }
    this.#cursor = node;
    this.#seenSelection = editor.selection;
    this.#scrollTo(node);
  }

  #offer(node: SceneNode, point?: MouseEvent): void {
    const [editor, view, source] = [this.#editor, this.#view, this.#scroller as HTMLElement];
    if (!editor.selection.includes(node)) this.#pick(node);
    const at = point ?? { clientX: source.getBoundingClientRect().x + 40, clientY: this.#cursorY };
    const offerChildren = (parent: Element): void =>
      openMenu(source, 'Add', addItems(editor, view, parent), at);
    openMenu(source, nameOf(node), nodeItems(editor, view, node, offerChildren), at);
  }

  get #cursorY(): number {
    return this.#scroller?.querySelector('.cursor')?.getBoundingClientRect().bottom ?? 0;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    this.#tree.update();
    const { rows } = this.#tree;
    const at = this.#indexOf(this.#cursor);
    const { node, parent, isOpen } = rows[Math.max(0, at)] ?? {};
    if (!node) return;
    const page = Math.floor((this.#scroller?.clientHeight ?? 0) / ROW_HEIGHT);
    const steps: Record<string, number | undefined> = {
      ...{ ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page },
      ...{ End: rows.length, Home: -rows.length, ArrowRight: isOpen ? 1 : undefined },
    };
    const next = rows[clamp(at + (steps[key] ?? 0), 0, rows.length - 1)].node;
    if (event.altKey && node instanceof Element && key.startsWith('Arrow')) {
      nudge(this.#editor, node, key);
    } else if (steps[key] && isCommand) {
      this.#scrollTo((this.#cursor = next));
    } else if (steps[key]) {
      this.#pick(next, shiftKey);
    } else if (key === 'ArrowRight' || (key === 'ArrowLeft' && isOpen)) {
      this.#tree.setOpen(node, key === 'ArrowRight');
    } else if (key === 'ArrowLeft') {
      this.#pick(parent ?? node);
    } else if (key === ' ' || key === 'Enter') {
      this.#pick(node, shiftKey, key === ' ');
    } else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
      this.#offer(node);
    } else if (key === 'a' && isCommand) {
      this.#editor.select(rows.filter((row) => row.parent === parent).map((row) => row.node));
      this.#seenSelection = this.#editor.selection;
    } else {
      return;
    }
    event.preventDefault();
    this.#editor.invalidate();
  }
}
