import { html, nothing, type TemplateResult } from 'lit';
import { clamp } from '../../../src/math/numbers.ts';
import { readNumber } from '../../../src/schema/text.ts';
import type { Editor } from '../model/editor.ts';
import { numberText, rounded } from '../model/values.ts';
import { forgetTyping, shownValue, styled } from '../ui/directives.ts';
import { drag } from '../ui/drag.ts';

export interface NumberBox {
  readonly editor: Editor;
  readonly label: string;
  /** Absent where the selected things differ, or have none. */
  readonly value: number | undefined;
  readonly placeholder: string;
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  /** `x`, `y` or `z`, for a part of a vector. */
  readonly axis?: string;
  /** Text that is no number is passed on as it is. */
  enter(value: number | string): void;
  /** Changes each thing's own number. */
  adjust(next: (value: number) => number, isDragging: boolean): void;
}

/** A range wider than this is a limit, and no scale to slide along. */
const WIDEST_SLIDER = 400;

function spanOf({ min = -Infinity, max = Infinity }: NumberBox): number | undefined {
  return max - min <= WIDEST_SLIDER && max > min ? max - min : undefined;
}

/** What one pixel of a drag is worth. A key press is worth ten. */
function stepOf(box: NumberBox): number {
  if (box.unit?.startsWith('°')) return 0.5;
  const size = spanOf(box) ?? Math.max(2, Math.abs(box.value ?? 0));
  return 10 ** Math.round(Math.log10(size / 200));
}

const pace = ({ shiftKey, altKey }: KeyboardEvent | PointerEvent): number =>
  shiftKey ? 10 : altKey ? 0.1 : 1;

function nudge(box: NumberBox, by: number, isDragging: boolean): void {
  const { min = -Infinity, max = Infinity } = box;
  box.adjust((value) => clamp(rounded(value + by, 5), min, max), isDragging);
}

/** A drag sideways changes the number, and a click begins to type. */
function onPointerDown(event: PointerEvent, box: NumberBox): void {
  const holder = event.currentTarget as HTMLElement;
  const input = holder.querySelector('input') as HTMLInputElement;
  if (event.button !== 0 || input.matches(':focus')) return;
  event.preventDefault();
  // This ends any typing elsewhere, and keeps Ctrl+Z inside the inspector.
  holder.focus({ preventScroll: true });
  const step = stepOf(box);
  drag(event, holder, {
    move: (move, dx) => nudge(box, Math.round(dx) * step * pace(move), true),
    end(outcome) {
      if (outcome === 'cancel') box.editor.history.cancel();
      else box.editor.history.commit();
      if (outcome !== 'click') return;
      input.focus();
      input.select();
    },
  });
}

function onKeyDown(event: KeyboardEvent, box: NumberBox): void {
  const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!sign) return;
  event.preventDefault();
  forgetTyping(event.target as EventTarget);
  nudge(box, sign * stepOf(box) * 10 * pace(event), false);
}

export function numberBox(box: NumberBox): TemplateResult {
  const { label, value, min, max, unit, axis } = box;
  const span = spanOf(box);
  const fill = span && value !== undefined ? (value - (min ?? 0)) / span : 0;
  const onChange = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value.trim();
    box.enter(Number.isFinite(readNumber(text)) ? readNumber(text) : text);
  };
  return html`<span
    class="number"
    tabindex="-1"
    data-axis=${axis ?? nothing}
    ${styled({ '--fill': fill })}
    @pointerdown=${(event: PointerEvent) => onPointerDown(event, box)}
  >
    <input
      role="spinbutton"
      inputmode="decimal"
      autocomplete="off"
      aria-label=${label}
      aria-valuenow=${value ?? nothing}
      aria-valuemin=${min ?? nothing}
      aria-valuemax=${max ?? nothing}
      placeholder=${box.placeholder}
      ${shownValue(value === undefined ? '' : numberText(rounded(value, 6)))}
      @change=${onChange}
      @keydown=${(event: KeyboardEvent) => onKeyDown(event, box)}
    />${unit && !axis ? html`<span class="unit">${unit}</span>` : nothing}
  </span>`;
}
