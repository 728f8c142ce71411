import type { World } from '../../src/ecs/index.ts';
import { Configured, type Extension } from '../../src/runtime/define-extension.ts';
import { type Slot, storedValues } from '../../src/schema/declaration.ts';
import type { Fields, StoredOf } from '../../src/schema/field.ts';
import { AUTHORED, FieldLink } from './field-link.ts';

/** Ties a `<game-scene>` or `<game-world>` to the settings of its extensions. */
export class ExtensionLink extends FieldLink<Extension> {
  #world: World | undefined;

  /** From now on the settings are resources of this ECS world, or with `undefined` of none. */
  connect(world: World | undefined): void {
    this.#world = world;
    this.authored.reporter = world && this.worldTags?.listener?.reporter;
    this.adoptProperties();
    this.applyNames(this.authored.names());
  }

  /** An extension's settings as authored, which needs no runtime. */
  settings<F extends Fields>(extension: Extension<F>): StoredOf<F> {
    const stored = storedValues(extension) as Record<string, unknown>;
    for (const slot of this.authored.slots()) {
      if (slot.declaration !== (extension as Extension) || !slot.key) continue;
      stored[slot.key] = this.parseWhole(slot);
    }
    return stored as StoredOf<F>;
  }

  getProperty(slot: Slot<Extension>): unknown {
    return slot.field && this.valueIn(slot, this.read(slot));
  }

  /** What is assigned outlasts the runtime, as an attribute does. */
  setProperty(slot: Slot<Extension>, input: unknown): void {
    if (slot.field && (!this.#world || this.update(slot, input))) this.authored.assign(slot, input);
  }

  protected apply(slot: Slot<Extension>): void {
    if (this.#world && slot.field) this.update(slot, AUTHORED);
  }

  protected read({ declaration, key = '' }: Slot<Extension>): unknown {
    return (this.#world?.resources.get(declaration) ?? this.settings(declaration))[key];
  }

  protected write({ declaration, key = '' }: Slot<Extension>, whole: unknown): void {
    if (!this.#world) return;
    this.#world.resources.get(Configured).add(declaration);
    this.#world.resources.get(declaration)[key] = whole;
  }
}
