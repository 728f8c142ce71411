import { type Declaration, prefixedSlots, type Slot } from './declaration.ts';
import { kebabCase } from './text.ts';

// Global attributes that no property of HTMLElement reveals in every browser.
export const GLOBAL_ATTRIBUTES = new Set(
  `accesskey anchor autocapitalize autocorrect autofocus class contenteditable dir draggable
  enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope itemtype
  lang nonce part popover role slot spellcheck style tabindex title translate writingsuggestions`.split(
    /\s+/,
  ),
);

/** Whether HTML gives this attribute a meaning on every element. */
export function isGlobalAttribute(name: string): boolean {
  return GLOBAL_ATTRIBUTES.has(name) || /^(data|aria)-/.test(name);
}

function isElementMember(name: string): boolean {
  return name in (globalThis.HTMLElement ?? Object).prototype;
}

/** Declarations whose attributes share the same tags, and so must not clash. */
export class Registry<D extends Declaration> {
  /** By attribute name. */
  readonly slots = new Map<string, Slot<D>>();
  /** In the order of adding. */
  readonly declarations: D[] = [];
  /** Whether any field is a list of structs. Until one is, no tag need look at its children. */
  hasItemLists = false;
  readonly #reserved: Set<string>;
  readonly #listeners = new Set<(slots: Slot<D>[]) => void>();

  /** `reserved` names the properties that the tags have for other purposes. */
  constructor(reserved: readonly string[]) {
    this.#reserved = new Set(reserved);
  }

  /** Keeps later declarations from these properties. */
  reserve(properties: readonly string[]): void {
    for (const property of properties) this.#reserved.add(property);
  }

  /** Whether the tags have a member of this name, for any purpose. */
  hasProperty(property: string): boolean {
    return (
      this.#reserved.has(property) ||
      isElementMember(property) ||
      this.slots.has(kebabCase(property))
    );
  }

  add(declaration: D): void {
    const slots = prefixedSlots(declaration);
    for (const slot of slots) {
      const clash = this.#clashOf(slot);
      if (clash) {
        throw new TypeError(`Cannot declare "${declaration.name}": "${slot.attribute}" ${clash}.`);
      }
    }
    this.hasItemLists ||= slots.some(({ field }) => field?.item?.fields);
    this.declarations.push(declaration);
    for (const slot of slots) this.slots.set(slot.attribute, slot);
    for (const listener of [...this.#listeners]) listener(slots);
  }

  /** Hears of later declarations. Returns the function that stops it. */
  onAdd(listener: (slots: Slot<D>[]) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #clashOf({ attribute, property }: Slot): string | undefined {
    const taken = this.slots.get(attribute);
    if (taken) return `is already declared, by "${taken.declaration.name}"`;
    if (isGlobalAttribute(attribute)) return 'is a global HTML attribute';
    if (isElementMember(property)) return 'would shadow a member of HTMLElement';
    return this.#reserved.has(property) ? 'is a property of the tags themselves' : undefined;
  }
}
