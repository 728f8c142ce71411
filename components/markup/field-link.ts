import type { Declaration, Slot } from '../../src/schema/declaration.ts';
import { describeRejection, type Field, readField, Rejection } from '../../src/schema/field.ts';
import {
  allParts,
  copyStored,
  isCompound,
  mapParts,
  partAt,
  partAttribute,
  withPart,
} from '../../src/schema/parts.ts';
import type { Registry } from '../../src/schema/registry.ts';
import { kebabCase, tidy } from '../../src/schema/text.ts';
import type { Reporter } from '../world/reporter.ts';
import type { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import { attributeText, sourceFiles } from './attribute-text.ts';
import { itemsInside, listNameOf } from './list-items.ts';
import { warnOfIdlePart, warnOfMisspelling } from './misspellings.ts';
import { readAttributes } from './plain-link.ts';
import type { Roster } from './roster.ts';

const isBlank = (input: unknown): boolean =>
  input === null || (typeof input === 'string' && tidy(input) === '');

/** The field of the declaration that a slot is, or is a part of. */
const wholeField = ({ declaration, key = '' }: Slot): Field => declaration.fields[key];

/** Ties the attributes and properties of one element to declared fields. */
export abstract class FieldLink<D extends Declaration = Declaration> {
  readonly element: HTMLElement;
  readonly table: AttributeTable<D>;
  roster: Roster | undefined = undefined;
  /** Properties that were set while there was nothing live to take them, by attribute name. */
  protected presets: Map<string, unknown> | undefined = undefined;

  constructor(element: HTMLElement, table: AttributeTable<D>) {
    this.element = element;
    this.table = table;
  }

  abstract getProperty(slot: Slot<D>): unknown;
  abstract setProperty(slot: Slot<D>, input: unknown): void;
  /** Brings the live field in line with what is authored for it. */
  protected abstract apply(slot: Slot<D>): void;
  protected abstract get reporter(): Reporter | undefined;

  attributeChanged(name: string): void {
    const slot = this.table.get(name);
    this.presets?.delete(name);
    if (slot) this.apply(slot);
    else if (this.element.hasAttribute(name)) this.#warnOfUnknown(name);
  }

  /** Takes over properties that were set before the element or their component was defined. */
  adoptProperties(): void {
    for (const property of Object.keys(this.element)) {
      const slot = this.table.get(kebabCase(property));
      if (slot?.property !== property) continue;
      const input: unknown = Reflect.get(this.element, property);
      Reflect.deleteProperty(this.element, property);
      this.preset(slot, input);
    }
  }

  /** Applies the attributes and properties of a declaration that came after the element. */
  adoptSlots(slots: readonly Slot<D>[]): void {
    this.adoptProperties();
    for (const slot of slots) {
      const isShadowed = this.table.get(slot.attribute) !== slot;
      if (!isShadowed && this.authored(slot.attribute) !== null) this.apply(slot);
    }
  }

  hasPreset(attribute: string): boolean {
    return this.presets?.has(attribute) ?? false;
  }

  /** What has been authored, by attribute or by property, and the URL that it is relative to. */
  authoredFields(): { slot: Slot<D>; input: unknown; baseUrl: string | undefined }[] {
    return this.authoredNames().flatMap((name) => {
      const slot = this.table.get(name);
      const input = slot && this.authored(name);
      return slot && input !== null ? { slot, input, baseUrl: this.baseUrl(name) } : [];
    });
  }

  /** Calls `visit` with the slot of each attribute, list and preset, and reads none of them. */
  forEachAuthoredSlot(visit: (slot: Slot<D>) => void): void {
    const names = this.authoredNames();
    for (let i = 0; i < names.length; i++) {
      const slot = this.table.get(names[i]);
      if (slot && this.presets?.get(names[i]) !== null) visit(slot);
    }
  }

  protected applyNames(names: readonly string[]): void {
    for (let i = 0; i < names.length; i++) {
      const slot = this.table.get(names[i]);
      if (slot) this.apply(slot);
      else this.#warnOfUnknown(names[i]);
    }
  }

  /** Returns the names that it has set. An object also stands for each of its parts. */
  protected preset({ attribute, prefix, path, field }: Slot<D>, input: unknown): string[] {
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
      (this.presets ??= new Map()).set(name, isList ? [...each] : (each ?? null));
    }
    return [...inputs.keys()];
  }

  /** Every name that has an attribute, items or a preset. */
  protected authoredNames(): string[] {
    const names = this.element.getAttributeNames();
    const mayHaveItems = this.table.hasItemLists && this.element.firstElementChild !== null;
    if (!this.presets && !mayHaveItems) return names;
    const lists = mayHaveItems ? itemsInside(this.element).map(listNameOf) : [];
    const known = lists.filter((name) => this.table.get(name)?.field?.item?.fields);
    return [...new Set([...names, ...known, ...(this.presets?.keys() ?? [])])];
  }

  /** The preset, the values of a list's items or the attribute's text, or null. */
  authored(attribute: string): unknown {
    if (this.presets?.has(attribute)) return this.presets.get(attribute);
    return this.#items(attribute) ?? attributeText(this.element, attribute);
  }

  baseUrl(_attribute: string): string | undefined {
    return sourceFiles.get(this.element);
  }

  /** The stored form of `input`. If it is rejected, this warns and gives `undefined`. */
  protected parse(attribute: string, field: Field, input: unknown): unknown {
    const stored = readField(field, input, this.baseUrl(attribute));
    if (!(stored instanceof Rejection)) return stored;
    const tag = `<${this.element.localName}>`;
    const message = describeRejection(tag, { attribute, field }, input, stored);
    this.reporter?.report('warning', { code: 'invalid-value', message }, this.element);
    return undefined;
  }

  /** The stored form of what is authored for the whole of a slot's field, or else of its default. */
  protected parseAuthored(slot: Slot<D>): unknown {
    const { attribute, prefix, declaration, key } = slot;
    const field = wholeField(slot);
    if (!isCompound(field)) return this.#parseAuthored(attribute, field, prefix);
    const bare = this.table.get(declaration.name);
    const isBare = bare?.declaration === declaration && bare.key === key;
    const name = isBare && isBlank(this.authored(prefix)) ? bare.attribute : prefix;
    return this.#parseAuthored(name, field, prefix);
  }

  /** What a slot's property reads. A part that the present variant lacks is null. */
  protected valueIn(slot: Slot<D>, whole: unknown): unknown {
    // Scripts read plain fields in every frame, and finding a part allocates.
    if (slot.path.length === 0) return wholeField(slot).toValue(whole);
    const part = partAt(wholeField(slot), whole, slot.path);
    return part ? part.field.toValue(part.value) : null;
  }

  /** `whole` with what is authored for a slot. Its other parts keep their live values. */
  protected withAuthored(slot: Slot<D>, whole: unknown): unknown {
    const { attribute, path } = slot;
    if (path.length === 0) return this.parseAuthored(slot);
    const part = partAt(wholeField(slot), whole, path);
    if (part) return withPart(whole, path, this.#parseAuthored(attribute, part.field, attribute));
    // The variant's name may be the next attribute to be set.
    queueMicrotask(() => this.#warnIfIdle(slot));
    return whole;
  }

  /** `whole` with what a script assigned to a slot. If that is rejected, this gives `undefined`. */
  protected withAssigned(slot: Slot<D>, whole: unknown, input: unknown): unknown {
    const { attribute, prefix, path } = slot;
    const field = partAt(wholeField(slot), whole, path)?.field;
    if (!field) {
      if (isBlank(input ?? null)) return whole;
      if (this.reporter) warnOfIdlePart(this.element, slot, whole, this.reporter);
      return undefined;
    }
    const stored = this.parse(attribute, field, input);
    if (stored === undefined) return undefined;
    const part =
      isCompound(field) && typeof input === 'string'
        ? this.#withAuthoredParts(partAttribute(prefix, path), field, stored)
        : copyStored(field, stored);
    return withPart(whole, path, part);
  }

  #items(attribute: string): unknown[] | undefined {
    const struct = this.table.hasItemLists ? this.table.get(attribute)?.field?.item : undefined;
    const fields = struct?.fields;
    if (!fields) return undefined;
    const values = itemsInside(this.element)
      .filter((item) => listNameOf(item) === attribute)
      .map((item) => struct.toValue(readAttributes(item, fields, this.reporter)));
    return values.length > 0 ? values : undefined;
  }

  #parseAuthored(attribute: string, field: Field, prefix: string): unknown {
    const parsed = this.parse(attribute, field, this.authored(attribute));
    const stored = parsed === undefined ? field.default : parsed;
    if (isCompound(field)) return this.#withAuthoredParts(prefix, field, stored);
    return copyStored(field, stored);
  }

  #withAuthoredParts(prefix: string, field: Field, stored: unknown): unknown {
    return mapParts(field, stored, (part, _, key) => {
      const attribute = partAttribute(prefix, [key]);
      return this.#parseAuthored(attribute, part, attribute);
    });
  }

  #warnIfIdle(slot: Slot<D>): void {
    const { element, reporter } = this;
    // An instance that names another variant than its prefab still inherits the prefab's parts.
    if (!reporter || this.authored(slot.attribute) === null || element.hasAttribute('prefab'))
      return;
    const whole = this.parseAuthored(slot);
    if (!partAt(wholeField(slot), whole, slot.path)) warnOfIdlePart(element, slot, whole, reporter);
  }

  #warnOfUnknown(name: string): void {
    if (this.reporter) warnOfMisspelling(this.element, name, this.table.names(), this.reporter);
  }
}

/** Gives a class of element a property for each slot. */
export function defineProperties<D extends Declaration, E extends HTMLElement>(
  prototype: E,
  slots: Iterable<Slot<D>>,
  linkOf: (element: E) => FieldLink<D>,
): void {
  for (const slot of slots) {
    Object.defineProperty(prototype, slot.property, {
      configurable: true,
      get(this: E): unknown {
        return linkOf(this).getProperty(slot);
      },
      set(this: E, input: unknown): void {
        linkOf(this).setProperty(slot, input);
      },
    });
  }
}

/** Gives a class of element the properties of a registry, those of later declarations included. */
export function defineRegistryProperties<D extends Declaration, E extends HTMLElement>(
  prototype: E,
  registry: Registry<D>,
  linkOf: (element: E) => FieldLink<D>,
): void {
  // An observer reports the attributes of these, so their properties first catch up with it.
  const currentLinkOf = (element: E): FieldLink<D> => {
    const link = linkOf(element);
    link.roster?.listener?.takeAttributes();
    return link;
  };
  defineProperties(prototype, registry.slots.values(), currentLinkOf);
  registry.onAdd((slots) => defineProperties(prototype, slots, currentLinkOf));
}
