import type { Declaration, Slot } from '../../src/schema/declaration.ts';
import { describeRejection, type Field, readField, Rejection } from '../../src/schema/field.ts';
import type { Registry } from '../../src/schema/registry.ts';
import { kebabCase } from '../../src/schema/text.ts';
import type { Reporter } from '../world/reporter.ts';
import type { AttributeTable } from './attribute-table.ts';
import { attributeText, sourceFiles } from './attribute-text.ts';
import { warnOfMisspelling } from './misspellings.ts';
import type { Roster } from './roster.ts';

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

  protected applyNames(names: readonly string[]): void {
    for (const name of names) {
      const slot = this.table.get(name);
      if (slot) this.apply(slot);
      else this.#warnOfUnknown(name);
    }
  }

  protected preset({ attribute }: Slot<D>, input: unknown): void {
    // The caller may go on to reuse its array.
    const isList = Array.isArray(input) || input instanceof Float32Array;
    (this.presets ??= new Map()).set(attribute, isList ? [...input] : (input ?? null));
  }

  /** Every name that has an attribute or a preset. */
  protected authoredNames(): string[] {
    const names = this.element.getAttributeNames();
    return this.presets ? [...new Set([...names, ...this.presets.keys()])] : names;
  }

  /** The preset or the attribute's text, or null. */
  protected authored(attribute: string): unknown {
    if (this.presets?.has(attribute)) return this.presets.get(attribute);
    return attributeText(this.element, attribute);
  }

  protected baseUrl(_attribute: string): string | undefined {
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

  /** The stored form of what is authored for a field, or else of its default. */
  protected parseAuthored(attribute: string, field: Field): unknown {
    const stored = this.parse(attribute, field, this.authored(attribute));
    return stored === undefined ? field.default : stored;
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
