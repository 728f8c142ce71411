import { type Declaration, ownSlots, type Slot } from '../../schema/declaration.ts';
import type { Registry } from '../../schema/registry.ts';

/** The attributes of one tag: its own fields, then those that a registry gives to many tags. */
export class AttributeTable<D extends Declaration> {
  readonly own: readonly D[];
  readonly ownSlots: ReadonlyMap<string, Slot<D>>;
  /** The attributes that the tag reads by itself. */
  readonly others: readonly string[];
  readonly #registry: Registry<D>;

  constructor(own: readonly D[], registry: Registry<D>, others: readonly string[]) {
    this.others = others;
    this.own = own;
    this.ownSlots = new Map(own.flatMap(ownSlots).map((slot) => [slot.attribute, slot]));
    this.#registry = registry;
  }

  get hasItemLists(): boolean {
    return this.#registry.hasItemLists;
  }

  get(attribute: string): Slot<D> | undefined {
    return this.ownSlots.get(attribute) ?? this.#registry.slots.get(attribute);
  }

  names(): string[] {
    return [...new Set([...this.others, ...this.ownSlots.keys(), ...this.#registry.slots.keys()])];
  }
}
