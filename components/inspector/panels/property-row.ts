import { html, nothing } from 'lit';
import { helpText } from '../../../src/schema/help.ts';
import type { Control } from '../editors/control.ts';
import { editorOf } from '../editors/index.ts';
import type { Cell } from '../model/cells.ts';
import type { Row } from '../model/sections.ts';
import { rounded, textOf } from '../model/values.ts';
import { styled } from '../ui/directives.ts';
import { button } from '../ui/widgets.ts';

const brief = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(brief) : typeof value === 'number' ? rounded(value, 2) : value;

/** What the running game has made of a field, and a way to put that in the markup. */
function driftOf({ field, drift }: Cell, { label, update }: Control): unknown {
  if (drift === undefined) return nothing;
  const text = field.kind === 'flag' ? String(drift) : textOf(field, brief(drift));
  return html`<span class="drift">
    <span>Now ${text}</span>
    <button
      type="button"
      aria-label="Keep live ${label}"
      @click=${() => update(() => brief(drift))}
    >
      Keep
    </button>
  </span>`;
}

/** `cells` has the field on each selected thing. */
export function propertyRow(row: Row, cells: Cell[], control: Control, fault?: string): unknown {
  const { label, depth, cell } = row;
  const origins = cells.map(({ origin }) => origin);
  const origin =
    (['override', 'set'] as const).find((each) => origins.includes(each)) ?? origins[0];
  const revert = `${origin === 'override' ? 'Revert' : 'Reset'} ${label}`;
  const help = [cell.attribute, helpText(cell.field.help)].filter(Boolean).join(': ');
  const canRevert = origin === 'override' || origin === 'set';
  return html`<div class="row" data-origin=${origin} data-kind=${cell.field.kind}>
    <span class="label" title=${help} ${styled({ '--depth': depth })}>${label}</span>
    <span class="value">${editorOf(control)}</span>
    ${canRevert ? button(revert, 'undo', () => control.update(() => null), { class: 'revert' }) : nothing}
    ${fault ? html`<span class="fault" role="alert">${fault}</span>` : nothing}
    ${cells.length === 1 ? driftOf(cell, control) : nothing}
  </div>`;
}
