import type { Field } from './field.ts';

/** What an editor is given. */
interface FieldEditorContext {
  readonly field: Field;
  /** The field's name, for the control's `aria-label`. */
  readonly label: string;
  /** Writes attribute text, or a number, flag or array, as one step to undo. */
  change(value: unknown): void;
  /** The same in the middle of a drag. The next `change` ends it, and all is one step. */
  preview(value: unknown): void;
}

/** A control that the inspector shows for fields of one kind. */
export interface FieldEditor<Value = unknown> {
  /** The `kind` of the fields that it edits. It takes the place of any earlier editor for those. */
  readonly kind: string;
  /** Makes the control for one field. */
  create(context: FieldEditorContext): {
    readonly element: Element;
    /** Called at first and after each change. `mixed` says that the selected things differ. */
    show(value: Value, state: { readonly mixed: boolean }): void;
  };
}

/** By kind. Only the inspector reads it. */
export const fieldEditors = new Map<string, FieldEditor>();

/** Gives the inspector a control for one kind of field. It does not load the inspector. */
export function defineFieldEditor<Value>(editor: FieldEditor<Value>): void {
  if (typeof editor?.kind !== 'string' || typeof editor.create !== 'function') {
    throw new TypeError(
      'defineFieldEditor() needs a kind, such as "angle", and a create function.',
    );
  }
  fieldEditors.set(editor.kind, editor as FieldEditor);
}
