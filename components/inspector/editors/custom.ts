import { html } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { messageOf } from '../../../src/schema/text.ts';
import type { FieldEditor } from '../../../src/schema/field-editors.ts';
import { isSame } from '../model/values.ts';
import { isMixed } from './basic.ts';
import type { Control } from './control.ts';

/** Keeps one of a user's editors alive across renders. */
class CustomEditor extends Directive {
  #control: Control | undefined;
  #definition: FieldEditor | undefined;
  #made: ReturnType<FieldEditor['create']> | undefined;
  #shown: unknown;

  render(definition: FieldEditor, control: Control): unknown {
    const { field, label, values } = control;
    const isNew = definition !== this.#definition || field !== this.#control?.field;
    [this.#control, this.#definition] = [control, definition];
    try {
      if (isNew) this.#made = this.#shown = undefined;
      this.#made ??= definition.create({
        field,
        label,
        change: (value) => this.#control?.update(() => value),
        preview: (value) => this.#control?.update(() => value, true),
      });
      const mixed = isMixed(control);
      if (!isSame(this.#shown, [values[0], mixed])) this.#made.show(values[0], { mixed });
      this.#shown = [values[0], mixed];
      return this.#made.element;
    } catch (error) {
      return html`<span class="fault">Its editor failed: ${messageOf(error)}</span>`;
    }
  }
}

export const customEditor = directive(CustomEditor);
