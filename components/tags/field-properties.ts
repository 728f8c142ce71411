import type { Declaration, Slot } from '../../src/schema/declaration.ts';
import type { Registry } from '../../src/schema/registry.ts';
import type { FieldLink } from '../markup/field-link.ts';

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
    link.worldTags?.listener?.takeRecords();
    return link;
  };
  defineProperties(prototype, registry.slots.values(), currentLinkOf);
  registry.onAdd((slots) => defineProperties(prototype, slots, currentLinkOf));
}
