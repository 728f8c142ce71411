import type { World } from '../../src/ecs/index.ts';
import { Configured, type Extension } from '../../src/runtime/define-extension.ts';
import { type Slot, storedValues } from '../../src/schema/declaration.ts';
import type { Fields, StoredOf } from '../../src/schema/field.ts';
import type { Reporter } from '../world/reporter.ts';
import { FieldLink } from './field-link.ts';

/** Ties a `<game-scene>` or `<game-world>` to the settings of its extensions. */
export class ExtensionLink extends FieldLink<Extension> {
  protected live: { readonly world: World; readonly reporter: Reporter } | undefined;

  protected get reporter(): Reporter | undefined {
    return this.live?.reporter;
  }

  /** From now on the settings are resources of this ECS world, or with `undefined` of none. */
  connect(live: ExtensionLink['live']): void {
    this.live = live;
    this.adoptProperties();
    this.applyNames(this.authoredNames());
  }

  /** An extension's settings as authored, which needs no runtime. */
  settings<F extends Fields>(extension: Extension<F>): StoredOf<F> {
    const stored = storedValues(extension) as Record<string, unknown>;
    for (const { slot } of this.authoredFields()) {
      if (slot.declaration !== (extension as Extension) || !slot.field || !slot.key) continue;
      stored[slot.key] = this.parseAuthored(slot);
    }
    return stored as StoredOf<F>;
  }

  /** The values that scripts have assigned, by property name. */
  assignedProperties(): Record<string, unknown> {
    const assigned = this.authoredFields().filter(({ slot }) => this.hasPreset(slot.attribute));
    return Object.fromEntries(assigned.map(({ slot }) => [slot.property, this.getProperty(slot)]));
  }

  getProperty(slot: Slot<Extension>): unknown {
    const { declaration, key, field } = slot;
    if (!field || key === undefined) return undefined;
    const settings = this.live?.world.resources.get(declaration) ?? this.settings(declaration);
    return this.valueIn(slot, settings[key]);
  }

  setProperty(slot: Slot<Extension>, input: unknown): void {
    const { declaration, key } = slot;
    if (key === undefined) return;
    const settings = this.live?.world.resources.get(declaration);
    if (settings && this.withAssigned(slot, settings[key], input) === undefined) return;
    this.preset(slot, input);
    this.apply(slot);
  }

  protected apply(slot: Slot<Extension>): void {
    if (!this.live || slot.key === undefined) return;
    const settings = this.live.world.resources.get(slot.declaration);
    this.live.world.resources.get(Configured).add(slot.declaration);
    settings[slot.key] = this.withAuthored(slot, settings[slot.key]);
  }
}
