// The editors of numbers, vectors, text, flags, choices and colours.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { Rejection } from '../../../src/schema/field.ts';
import { parseVector } from '../../../src/schema/types/vector.ts';
import { titleCase } from '../model/nodes.ts';
import { isSame, textOf } from '../model/values.ts';
import { shownValue, styled } from '../ui/directives.ts';
import { dropdown } from '../ui/widgets.ts';
import type { Control } from './control.ts';
import { numberBox } from './number.ts';

const MIXED = 'Mixed';

const differ = (values: readonly unknown[]): boolean =>
  values.some((value) => !isSame(value, values[0]));

export const isMixed = ({ values }: Control): boolean => differ(values);

/** What a field with no value says: the word that its declaration has for that. */
function placeholderOf(control: Control): string {
  return isMixed(control) ? MIXED : (/, or (\w+)$/.exec(control.field.accepts)?.[1] ?? '');
}

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

export function numberEditor(control: Control): unknown {
  const { editor, field, label, values, update } = control;
  return numberBox({
    ...{ editor, label, min: field.min, max: field.max, unit: field.unit },
    value: isMixed(control) ? undefined : ((values[0] as number | null) ?? undefined),
    placeholder: placeholderOf(control),
    enter: (value) => update(() => (value === '' ? null : value)),
    adjust: (next, isDragging) => update((value) => next((value as number) ?? 0), isDragging),
  });
}

export function vectorEditor(control: Control): unknown {
  const { editor, field, label, text, update } = control;
  const axes = field.typeName.startsWith('[number, number]') ? ['x', 'y'] : ['x', 'y', 'z'];
  const values = control.values as (number[] | null)[];
  // A quaternion cannot tell 270° from -90°, nor get past a pitch of 90°.
  const written = field.kind === 'rotation' && values.length === 1 && parseVector(text, 3);
  let angles = written && !(written instanceof Rejection) ? written : undefined;
  const boxes = axes.map((axis, i) => {
    const parts = values.map((value) => (angles ?? value)?.[i]);
    const change = (next: (part: number) => number | string, isDragging?: boolean): void =>
      update((value) => {
        const before = angles ?? (value as number[] | null) ?? axes.map(() => 0);
        const after = before.map((part, j) => (j === i ? next(part) : part));
        if (angles) angles = after as number[];
        return after;
      }, isDragging);
    return numberBox({
      ...{ editor, axis, min: field.min, max: field.max, unit: field.unit },
      label: `${label} ${axis}`,
      value: differ(parts) ? undefined : parts[0],
      placeholder: differ(parts) ? '—' : placeholderOf(control),
      enter: (value) => (value === '' ? editor.invalidate() : change(() => value)),
      adjust: change,
    });
  });
  return html`<span class="vector">${boxes}</span>`;
}

/** `shown` is the text of the value, if that is not the attribute's. */
export function textEditor(control: Control, shown?: string): unknown {
  const { field, label, values, text, update } = control;
  const isText = field.kind === 'text';
  const onChange = (event: Event): void => {
    const { value } = inputOf(event);
    update(() => (value.trim() || isText ? value : null));
  };
  return html`<input
    type="text"
    autocomplete="off"
    spellcheck="false"
    aria-label=${label}
    placeholder=${placeholderOf(control)}
    ${shownValue(isMixed(control) ? '' : (shown ?? (text || textOf(field, values[0])) ?? ''))}
    @change=${onChange}
  />`;
}

export function flagEditor(control: Control): unknown {
  const onChange = (event: Event): void => control.update(() => inputOf(event).checked);
  return html`<input
    type="checkbox"
    aria-label=${control.label}
    .checked=${live(control.values[0] === true)}
    .indeterminate=${live(isMixed(control))}
    @change=${onChange}
  />`;
}

/** Also for a variant, whose fields have rows of their own. */
export function choiceEditor(control: Control): unknown {
  const { field, label, values, update } = control;
  const names = values.map((value) => (field.variants ? (value as { type: string }).type : value));
  const chosen = differ(names) ? '' : String(names[0] ?? '');
  const choices = (field.choices ?? []).map((name) => [name, titleCase(name)] as const);
  if (differ(names)) choices.unshift(['', MIXED]);
  else if (field.default === null) choices.unshift(['', titleCase(placeholderOf(control))]);
  return dropdown(label, choices, chosen, (name) => update(() => name || null));
}

export function colorEditor(control: Control): unknown {
  const { label, values, update } = control;
  const hex = (values[0] as string | null) ?? '';
  // The browser's picker has no alpha, so each colour keeps its own.
  const pick = (event: Event): void =>
    update(
      (before) => inputOf(event).value + String(before ?? '').slice(7),
      event.type === 'input',
    );
  return html`<span
      class="swatch"
      ${styled({ '--color': (!isMixed(control) && hex) || 'transparent' })}
    >
      <input
        type="color"
        aria-label="${label} picker"
        ${shownValue(hex.slice(0, 7) || '#ffffff')}
        @input=${pick}
        @change=${pick}
      /> </span
    >${textEditor(control)}`;
}
