// How a value gets from a tag to a field:
//
//   attribute ── attributeChanged ── apply ──┐
//                                            ├─ update ── parse-field.ts ── write
//   property ─── setProperty ────────────────┘
//
// A property that is set while its field is not live waits among the authored values, and then takes
// the way of an attribute. direct-transform.ts is the only shortcut.
import type { AttributeTable } from '../../src/game/markup/attribute-table.ts';
import type { FieldsLink } from '../../src/game/markup/tag-links.ts';
import type { Declaration, Slot } from '../../src/schema/declaration.ts';
import type { Field } from '../../src/schema/field.ts';
import { isCompound, partAt, withPart } from '../../src/schema/parts.ts';
import { isGlobalAttribute } from '../../src/schema/registry.ts';
import { kebabCase, tidy } from '../../src/schema/text.ts';
import { AuthoredValues } from './authored-values.ts';
import { warnOfIdlePart, warnOfMisspelling } from './misspellings.ts';
import { type FieldPlace, parseAssigned, parseAuthored } from './parse-field.ts';
import type { WorldTags } from './world-tags.ts';

/** In place of an assigned value: whatever the tag says. */
export const AUTHORED = Symbol('authored');

const isBlank = (input: unknown): boolean =>
  input === null || input === undefined || (typeof input === 'string' && tidy(input) === '');

/** The field of the declaration that a slot is, or is a part of. */
const wholeField = ({ declaration, key = '' }: Slot): Field => declaration.fields[key];

/** Ties the attributes and properties of one element to declared fields. */
export abstract class FieldLink<D extends Declaration = Declaration> implements FieldsLink<D> {
  readonly element: HTMLElement;
  readonly table: AttributeTable<D>;
  readonly authored: AuthoredValues<D>;
  worldTags: WorldTags | undefined = undefined;

  constructor(element: HTMLElement, table: AttributeTable<D>) {
    this.element = element;
    this.table = table;
    this.authored = new AuthoredValues(element, table);
  }

  abstract getProperty(slot: Slot<D>): unknown;
  abstract setProperty(slot: Slot<D>, input: unknown): void;
  /** Updates a slot from what is authored, if there is anything live to update. */
  protected abstract apply(slot: Slot<D>): void;
  /** The live value of the whole of a slot's field. */
  protected abstract read(slot: Slot<D>): unknown;
  protected abstract write(slot: Slot<D>, whole: unknown, input: unknown): void;

  attributeChanged(name: string): void {
    const slot = this.table.get(name);
    this.authored.assigned?.delete(name);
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
      this.authored.assign(slot, input);
    }
  }

  /** Applies the attributes and properties of a declaration that came after the element. */
  adoptSlots(slots: readonly Slot<D>[]): void {
    this.adoptProperties();
    for (const slot of slots) {
      const isShadowed = this.table.get(slot.attribute) !== slot;
      if (!isShadowed && this.authored.input(slot.attribute) !== null) this.apply(slot);
    }
  }

  protected applyNames(names: readonly string[]): void {
    for (const name of names) {
      const slot = this.table.get(name);
      if (slot) this.apply(slot);
      else this.#warnOfUnknown(name);
    }
  }

  /** Parses the input for a live field, and writes it. False if the field does not take it. */
  protected update(slot: Slot<D>, input: unknown): boolean {
    // The other parts of a struct or a variant keep their live values.
    const whole = slot.path.length > 0 ? this.read(slot) : undefined;
    const place = this.#placeIn(slot, whole, input);
    if (!place) return this.#passOverIdlePart(slot, whole, input);
    const stored =
      input === AUTHORED
        ? parseAuthored(this.authored, place)
        : parseAssigned(this.authored, place, input);
    if (stored !== undefined) this.write(slot, withPart(whole, slot.path, stored), input);
    return stored !== undefined;
  }

  /** What is authored for the whole of a slot's field, or else its default. It needs nothing live. */
  protected parseWhole(slot: Slot<D>): unknown {
    return parseAuthored(this.authored, this.#placeOfWhole(slot));
  }

  /** What a slot's property reads. A part that the present variant lacks is null. */
  protected valueIn(slot: Slot<D>, whole: unknown): unknown {
    if (slot.path.length === 0) return wholeField(slot).toValue(whole);
    const part = partAt(wholeField(slot), whole, slot.path);
    return part ? part.field.toValue(part.value) : null;
  }

  /** Undefined for a part that the variant in `whole` does not have. */
  #placeIn(slot: Slot<D>, whole: unknown, input: unknown): FieldPlace | undefined {
    const { attribute, path } = slot;
    if (path.length === 0)
      return input === AUTHORED ? this.#placeOfWhole(slot) : (slot as FieldPlace);
    const field = partAt(wholeField(slot), whole, path)?.field;
    return field && { attribute, field, prefix: attribute };
  }

  /** A main field that has parts goes by two attributes, such as `weapon` and `weapon-kind`. */
  #placeOfWhole(slot: Slot<D>): FieldPlace {
    const { prefix, declaration, key } = slot;
    const field = wholeField(slot);
    if (!isCompound(field)) return slot as FieldPlace;
    const bare = this.table.get(declaration.name);
    const isMain = bare?.declaration === declaration && bare.key === key;
    const attribute = isMain && isBlank(this.authored.input(prefix)) ? bare.attribute : prefix;
    return { attribute, field, prefix };
  }

  #passOverIdlePart(slot: Slot<D>, whole: unknown, input: unknown): boolean {
    const { reporter } = this.authored;
    // The variant's name may be the next attribute to be set.
    if (input === AUTHORED) queueMicrotask(() => this.#warnIfIdle(slot));
    else if (!isBlank(input) && reporter) warnOfIdlePart(this.element, slot, whole, reporter);
    return isBlank(input);
  }

  #warnIfIdle(slot: Slot<D>): void {
    const { element, authored } = this;
    const { reporter } = authored;
    // An instance that names another variant than its prefab still inherits the prefab's parts.
    if (!reporter || authored.input(slot.attribute) === null || element.hasAttribute('prefab'))
      return;
    const whole = this.parseWhole(slot);
    if (!partAt(wholeField(slot), whole, slot.path)) warnOfIdlePart(element, slot, whole, reporter);
  }

  #warnOfUnknown(name: string): void {
    const { reporter } = this.authored;
    // Most tags have one of these, and listing the known names for each would slow a large scene.
    if (!reporter || isGlobalAttribute(name) || this.table.others.includes(name)) return;
    warnOfMisspelling(this.element, name, this.table.names(), reporter);
  }
}
