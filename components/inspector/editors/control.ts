import type { Field } from '../../../src/schema/field.ts';
import type { AssetCatalog } from '../model/assets.ts';
import type { Editor } from '../model/editor.ts';

/** What an editor shows and changes: one field of all that is selected. */
export interface Control {
  readonly editor: Editor;
  readonly assets: AssetCatalog;
  readonly field: Field;
  readonly label: string;
  readonly attribute: string;
  /** One for each selected thing, as a property would read. The first is shown. */
  readonly values: readonly unknown[];
  /** The first one's attribute. */
  readonly text: string | null;
  readonly baseUrl: string;
  /**
   * Gives each thing what `next` makes of its value: another value, attribute text, or null for
   * the default. With `isDragging`, the step stays open.
   */
  update(next: (value: unknown) => unknown, isDragging?: boolean): void;
}
