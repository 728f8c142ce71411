import { html } from 'lit';
import { itemsInside, listNameOf } from '../../markup/list-items.ts';
import { addTag, remove } from '../model/structure.ts';
import { counted } from '../model/values.ts';
import { button } from '../ui/widgets.ts';
import type { Control } from './control.ts';

/** A list of structs. Each entry is a `<game-item>`, which is selected to be edited. */
export function itemsEditor({ editor, attribute, label, values }: Control): unknown {
  const [node, ...others] = editor.selection;
  if (!(node instanceof Element) || others.length > 0) {
    return html`<small
      >${others.length > 0 ? 'Select one to edit it' : counted((values[0] as []).length, 'item')}</small
    >`;
  }
  const parent = editor.authored.original(node);
  const items = itemsInside(parent).filter((item) => listNameOf(item) === attribute);
  const rows = items.map(
    (item, i) =>
      html`<span class="item">
        ${button(`${label} ${i + 1}`, undefined, () => editor.select([item]))}
        ${button(`Remove ${label} ${i + 1}`, 'close', () => remove(editor, [item], [node]))}
      </span>`,
  );
  const add = (): void => addTag(editor, 'game-item', { of: attribute }, { parent, before: null });
  return html`<span class="list"
    >${rows}<span class="item">${button(`Add to ${label}`, 'add', add)}</span></span
  >`;
}
