import type { FileAttribute } from '../../src/assets/scene-file/scene-file.ts';
import type { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import type { Reporter } from '../../src/game/markup/reporter.ts';
import { sourceFiles } from '../../src/game/markup/source-files.ts';
import type { Authored } from '../../src/game/markup/tag-links.ts';
import type { Declaration, Slot } from '../../src/schema/declaration.ts';
import { Rejection } from '../../src/schema/field.ts';
import { allParts, isCompound, partAt, partAttribute } from '../../src/schema/parts.ts';
import { attributeText } from './attribute-text.ts';
import { itemsInside, listNameOf } from './list-items.ts';
import { type FieldSource, readAttributes } from './parse-field.ts';

/**
 * What one tag says for each of its attributes. The first of these counts: a value that a script gave
 * the property while nothing live could take it, `<game-item>` children, the attribute, a scene's file.
 */
export class AuthoredValues<D extends Declaration> implements Authored<D>, FieldSource {
  readonly element: HTMLElement;
  /** Set while the tag is part of a running game. */
  reporter: Reporter | undefined = undefined;
  /** By attribute name. Null stands for a value that has been taken away. */
  assigned: Map<string, unknown> | undefined = undefined;
  fromFile: readonly FileAttribute[] | undefined = undefined;
  readonly #table: AttributeTable<D>;

  constructor(element: HTMLElement, table: AttributeTable<D>) {
    this.element = element;
    this.#table = table;
  }

  /** Every name that it says anything for, known or not. */
  names(): string[] {
    const table = this.#table;
    const names = this.element.getAttributeNames();
    const mayHaveItems = table.hasItemLists && this.element.firstElementChild !== null;
    if (!this.assigned && !this.fromFile && !mayHaveItems) return names;
    const lists = mayHaveItems ? itemsInside(this.element).map(listNameOf) : [];
    const known = lists.filter((name) => table.get(name)?.field?.item?.fields);
    const ofFile = this.fromFile?.map(({ name }) => name) ?? [];
    return [...new Set([...ofFile, ...names, ...known, ...(this.assigned?.keys() ?? [])])];
  }

  slots(): Slot<D>[] {
    const slots: Slot<D>[] = [];
    for (const name of this.names()) {
      const slot = this.#table.get(name);
      if (slot && this.assigned?.get(name) !== null) slots.push(slot);
    }
    return slots;
  }

  input(attribute: string): unknown {
    if (this.assigned?.has(attribute)) return this.assigned.get(attribute);
    const own = this.#items(attribute) ?? attributeText(this.element, attribute);
    return own ?? this.#inFile(attribute)?.value ?? null;
  }

  baseUrl(attribute: string): string | undefined {
    return this.#inFile(attribute)?.url ?? sourceFiles.get(this.element);
  }

  isAssigned(attribute: string): boolean {
    return this.assigned?.has(attribute) ?? false;
  }

  /** Returns the names that it has set. An object also stands for each of its parts. */
  assign({ attribute, prefix, path, field }: Slot<D>, input: unknown): string[] {
    const inputs = new Map([[attribute, input]]);
    const hasParts = field && isCompound(field) && typeof input === 'object' && input !== null;
    const stored = hasParts ? field.parse(input) : undefined;
    if (hasParts && !(stored instanceof Rejection)) {
      const value = field.toValue(stored);
      inputs.set(attribute, value);
      for (const part of allParts(field)) {
        const name = partAttribute(prefix, [...path, ...part.path]);
        inputs.set(name, partAt(field, value, part.path)?.value);
      }
    }
    for (const [name, each] of inputs) {
      // The caller may go on to reuse its array.
      const isList = Array.isArray(each) || each instanceof Float32Array;
      (this.assigned ??= new Map()).set(name, isList ? [...each] : (each ?? null));
    }
    return [...inputs.keys()];
  }

  #items(attribute: string): unknown[] | undefined {
    const struct = this.#table.hasItemLists ? this.#table.get(attribute)?.field?.item : undefined;
    const fields = struct?.fields;
    if (!fields) return undefined;
    const values = itemsInside(this.element)
      .filter((item) => listNameOf(item) === attribute)
      .map((item) => struct.toValue(readAttributes(item, fields, this.reporter)));
    return values.length > 0 ? values : undefined;
  }

  #inFile(attribute: string): FileAttribute | undefined {
    const { fromFile, element } = this;
    if (!fromFile || this.isAssigned(attribute) || element.hasAttribute(attribute))
      return undefined;
    return fromFile.find(({ name }) => name === attribute);
  }
}
