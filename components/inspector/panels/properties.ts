import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sourceFiles } from '../../../src/game/markup/source-files.ts';
import { components } from '../../../src/runtime/define-component.ts';
import { helpText } from '../../../src/schema/help.ts';
import type { Control } from '../editors/control.ts';
import type { AssetCatalog } from '../model/assets.ts';
import { isCopy } from '../model/authored.ts';
import type { Cell } from '../model/cells.ts';
import type { Editor } from '../model/editor.ts';
import { CodeEntity, isEntity, kindOf, nameOf, type SceneNode, titleCase } from '../model/nodes.ts';
import { type Row, type Section, sectionsOf } from '../model/sections.ts';
import { setComponent } from '../model/set-component.ts';
import { fileNameOf } from '../model/urls.ts';
import { faultOf, textOf } from '../model/values.ts';
import type { Panel } from '../ui/dock.ts';
import { iconOfComponent, iconOfNode } from '../ui/feature-icons.ts';
import { icon } from '../ui/icons.ts';
import { openMenu } from '../ui/menu.ts';
import { button, emptyNote } from '../ui/widgets.ts';
import { propertyRow } from './property-row.ts';

/** Edits go to all that is selected, but only so many are compared for what to show. */
const MAX_COMPARED = 64;

const cellsById = (sections: readonly Section[]): Map<string, Cell> =>
  new Map(sections.flatMap(({ rows }) => rows.map(({ id, cell }) => [id, cell])));

/** The fields that the selected things have in common. */
export class PropertiesPanel implements Panel {
  readonly title = 'Properties';
  readonly #editor: Editor;
  readonly #assets: AssetCatalog;
  /** Sections that the author has opened or closed. */
  readonly #toggled = new Map<string, boolean>();
  #refused: { row: string; fault: string; of: readonly SceneNode[] } | undefined;

  constructor(editor: Editor, assets: AssetCatalog) {
    this.#editor = editor;
    this.#assets = assets;
  }

  render(): unknown {
    const editor = this.#editor;
    const { selection } = editor;
    if (selection.length === 0) return emptyNote('Select something in the tree or the viewport.');
    const all = selection.slice(0, MAX_COMPARED).map((node) => sectionsOf(editor, node));
    const cells = all.map(cellsById);
    const shared = all[0].filter(({ id }) => all.every((each) => each.some((s) => s.id === id)));
    const add = (source: HTMLElement): void => this.#offerComponents(source, shared);
    const options = { text: true, menu: true, class: 'wide' };
    return html`${this.#heading(selection)}
      <div class="scroll">
        ${repeat(
          shared,
          ({ id }) => id,
          (section) => this.#section(section, cells),
        )}
        ${shared.length === 0 ? emptyNote('These have no fields in common.') : nothing}
        ${selection.every(isEntity) ? button('Add component', 'add', add, options) : nothing}
      </div>`;
  }

  #heading(selection: readonly SceneNode[]): unknown {
    const [node] = selection;
    const isOne = selection.length === 1;
    const remark = isOne && this.#remarkOn(node);
    return html`<div class="subject">
        ${icon(iconOfNode(node))}
        <strong>${isOne ? nameOf(node) : `${selection.length} selected`}</strong>
        ${isOne && node instanceof Element ? html`<code>${node.localName}</code>` : nothing}
      </div>
      ${remark ? html`<p class="remark">${remark}</p>` : nothing}`;
  }

  /** Where its edits go, if that is not simply its own tag in the page. */
  #remarkOn(node: SceneNode): string | undefined {
    const { authored } = this.#editor;
    if (node instanceof CodeEntity) return 'Made in code. Edits last until the scene starts again.';
    if (authored.original(node) !== node) return 'Part of a prefab. Edits change every instance.';
    if (isCopy(node)) return 'Part of a prefab from a file. Edits are not kept.';
    if (authored.isSpawned(node)) return 'Spawned by the game. It is not part of the markup.';
    const file = sourceFiles.get(node);
    return file && `From ${fileNameOf(file)}. The Markup panel has the edited file.`;
  }

  #section(section: Section, cells: Map<string, Cell>[]): unknown {
    const { id, title, help, removable } = section;
    const editor = this.#editor;
    const rows = section.rows.filter((row) => cells.every((each) => each.has(row.id)));
    // A scene has every extension, and uses few.
    const isIdle =
      !isEntity(editor.selection[0]) &&
      id !== kindOf(editor.selection[0]) &&
      rows.every(({ cell }) => cell.origin === 'default');
    const isOpen = this.#toggled.get(id) ?? !isIdle;
    const toggle = (): void => {
      this.#toggled.set(id, !isOpen);
      editor.invalidate();
    };
    const remove = (): void =>
      removable && setComponent(editor, editor.selection, removable, false);
    return html`<div class="section" role="group" aria-label=${title}>
      <div class="section-head">
        <button type="button" aria-expanded=${isOpen} title=${help} @click=${toggle}>
          ${icon('chevron')}${title}
        </button>
        ${removable ? button(`Remove ${title}`, 'trash', remove) : nothing}
      </div>
      ${repeat(
        isOpen ? rows : [],
        (row) => row.id,
        (row) =>
          this.#row(
            id,
            row,
            cells.map((each) => each.get(row.id) as Cell),
          ),
      )}
    </div>`;
  }

  #row(section: string, row: Row, cells: Cell[]): unknown {
    const editor = this.#editor;
    const { selection } = editor;
    const { field, attribute, text, baseUrl } = row.cell;
    const update: Control['update'] = (next, isDragging) => {
      this.#toggled.set(section, true);
      this.#refused = undefined;
      const edited = selection.map((node) =>
        node instanceof Element ? editor.authored.original(node) : node,
      );
      for (const node of new Set(edited)) {
        const cell = cellsById(sectionsOf(editor, node)).get(row.id);
        if (!cell) continue;
        const written = textOf(field, next(cell.value));
        const fault = faultOf(field, written);
        if (fault) this.#refused = { row: row.id, fault, of: selection };
        else cell.write(`Change ${row.label.toLowerCase()}`, written);
      }
      if (!isDragging) editor.history.commit();
      editor.invalidate();
    };
    const values = cells.map(({ value }) => value);
    const control = {
      editor,
      assets: this.#assets,
      label: row.label,
      field,
      attribute,
      text,
      baseUrl,
    };
    const refused = this.#refused?.row === row.id && this.#refused.of === selection;
    const fault = refused
      ? this.#refused?.fault
      : (field.item ?? field).fields
        ? undefined
        : faultOf(field, text);
    return propertyRow(row, cells, { ...control, values, update }, fault);
  }

  #offerComponents(source: HTMLElement, present: readonly Section[]): void {
    const editor = this.#editor;
    const items = components.declarations
      .filter(({ name }) => !present.some(({ id }) => id === name))
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((type) => ({
        label: titleCase(type.name),
        icon: iconOfComponent(type),
        note: helpText(type.help),
        run: () => setComponent(editor, editor.selection, type, true),
      }));
    openMenu(source, 'Components', items);
  }
}
