// Chooses the editor of a field by its kind.
import { html, nothing } from 'lit';
import { type Field, Rejection } from '../../../src/schema/field.ts';
import { fieldEditors } from '../../../src/schema/field-editors.ts';
import { relativeUrl } from '../model/urls.ts';
import { textOf } from '../model/values.ts';
import { button } from '../ui/widgets.ts';
import * as basic from './basic.ts';
import type { Control } from './control.ts';
import { customEditor } from './custom.ts';
import { itemsEditor } from './items.ts';
import { assetEditor, referenceEditor } from './links.ts';

/** A new item, where its type has a default that can be written. */
function blankItem(item: Field): unknown {
  const value = item.toValue(item.default);
  const text = textOf(item, value);
  return (text || value === true) && !(item.parse(text) instanceof Rejection) ? value : undefined;
}

function listEditor(control: Control): unknown {
  const { field, label, baseUrl, update } = control;
  const item = field.item as Field;
  if (item.fields) return itemsEditor(control);
  if (basic.isMixed(control)) return basic.textEditor(control);
  const itemsOf = (list: unknown): unknown[] =>
    ((list ?? []) as unknown[]).map((each) =>
      item.kind === 'asset' ? relativeUrl(String(each), baseUrl) : each,
    );
  const items = itemsOf(control.values[0]);
  const at = (index: number, name: string): Control => ({
    ...control,
    ...{ field: item, label: name, values: [items[index] ?? null] },
    text: textOf(item, items[index]),
    update: (next, isDragging) =>
      update((list) => {
        const all = itemsOf(list);
        const changed = next(all[index]);
        return changed === null ? all.toSpliced(index, 1) : all.toSpliced(index, 1, changed);
      }, isDragging),
  });
  const rows = items.map((_, index) => {
    const each = at(index, `${label} ${index + 1}`);
    const remove = button(`Remove ${each.label}`, 'close', () => each.update(() => null));
    return html`<span class="item">${editorOf(each)}${remove}</span>`;
  });
  const [blank, added] = [blankItem(item), at(items.length, `Add to ${label}`)];
  const adder =
    blank === undefined
      ? editorOf(added)
      : button(added.label, 'add', () => added.update(() => blank));
  return html`<span class="list">${rows}<span class="item">${adder}</span></span>`;
}

const builtIn = new Map<string, (control: Control) => unknown>([
  ['number', basic.numberEditor],
  ['vector', basic.vectorEditor],
  ['rotation', basic.vectorEditor],
  ['text', basic.textEditor],
  ['folder', basic.textEditor],
  ['flag', basic.flagEditor],
  ['choice', basic.choiceEditor],
  ['variant', basic.choiceEditor],
  ['color', basic.colorEditor],
  ['asset', assetEditor],
  ['reference', referenceEditor],
  ['target', referenceEditor],
  ['list', listEditor],
  ['struct', () => nothing],
]);

export function editorOf(control: Control): unknown {
  const { kind } = control.field;
  const custom = fieldEditors.get(kind);
  if (custom) return customEditor(custom, control);
  return (
    builtIn.get(kind)?.(control) ??
    html`<span class="list">
      ${basic.textEditor(control)}
      <span class="fault">The type “${kind}” has no editor: see defineFieldEditor().</span>
    </span>`
  );
}
