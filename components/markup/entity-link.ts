import { type Entity, entityIndex } from '../../src/ecs/index.ts';
import type { EntityTagLink } from '../../src/game/markup/tag-links.ts';
import { instanceFields } from '../../src/game/prefabs/prefab-fields.ts';
import type { SceneBinding } from '../../src/game/scenes/scene-binding.ts';
import type { Component } from '../../src/runtime/define-component.ts';
import { defaultRow, readStored, writeStored } from '../../src/runtime/stored-fields.ts';
import { Hidden, Parent, Transform } from '../../src/runtime/transform.ts';
import type { Slot } from '../../src/schema/declaration.ts';
import { Rejection } from '../../src/schema/field.ts';
import { tidy } from '../../src/schema/text.ts';
import { quaternionOf } from '../../src/schema/types/rotation.ts';
import { parseVector } from '../../src/schema/types/vector.ts';
import { AUTHORED, FieldLink } from './field-link.ts';
import { prefabOf } from './places.ts';
import { adoptReflectedProperties } from './reflected-properties.ts';

const givesRotation = (angles: readonly number[], rotation: readonly number[]): boolean =>
  quaternionOf(angles).every((part, i) => part === rotation[i]);

/** Whether the bare attribute or property says that there is no such component. */
function turnsOff({ field }: Slot, input: unknown): boolean {
  if (field?.kind === 'flag') return false;
  if (typeof input !== 'string' || field?.kind === 'text') return input === false;
  return tidy(input).toLowerCase() === 'false';
}

/** A property's value as an attribute. The parts of a struct or variant have their own. */
function textOf(input: unknown): string {
  if (Array.isArray(input)) return input.map((item) => [item].flat().join(' ')).join();
  if (typeof input !== 'object' || input instanceof URL) return String(input);
  const { x, y, z, type = '' } = input as Record<string, unknown>;
  return z === undefined ? String(type) : `${x} ${y} ${z}`;
}

/** Ties an entity tag to its entity, while its scene runs. */
export class EntityLink extends FieldLink<Component> implements EntityTagLink {
  readonly kind = 'entity';
  scene: SceneBinding | undefined = undefined;
  entity = 0 as Entity;
  /** Set from when the tag moves in the DOM until the entity has followed. */
  catchUp: ((link: EntityLink) => void) | undefined = undefined;
  /** The last rotation as it was written, since a quaternion cannot tell 270° from -90°. */
  writtenRotation: unknown = undefined;
  #liveAssignments: string[] | undefined = undefined;

  /** The scene, if the entity is alive in it. A system may have deleted it. */
  get liveScene(): SceneBinding | undefined {
    this.catchUp?.(this);
    return this.#currentScene;
  }

  fromAttributes(): EntityLink {
    return new EntityLink(this.element, this.table);
  }

  /** Makes the entity. One that comes from another running scene keeps its live values. */
  bind(scene: SceneBinding): void {
    const entity = scene.create(this);
    const before = this.#currentScene?.world;
    if (before) {
      for (const type of before.componentTypes()) {
        const value = 'fields' in type ? before.storage(type).get(this.entity) : undefined;
        if (value) scene.world.storage(type).insert(entity, value);
      }
      this.#liveAssignments = undefined;
    }
    if (this.scene) this.unbind();
    this.scene = scene;
    this.entity = entity;
    this.authored.reporter = scene.context.reporter;
    if (this.element.hasAttribute('hidden')) this.attributeChanged('hidden');
    if (before) return;
    for (const component of this.table.own) this.#add(component);
    this.applyNames(this.authored.names());
  }

  unbind(): void {
    this.scene?.destroy(this);
    this.scene = undefined;
    this.entity = 0 as Entity;
    this.authored.reporter = undefined;
    // What was assigned to the live entity ends with it.
    for (const attribute of this.#liveAssignments?.splice(0) ?? [])
      this.authored.assigned?.delete(attribute);
  }

  setParent(parent: EntityLink | undefined): void {
    const parents = this.liveScene?.world.storage(Parent);
    if (!parents || parents.get(this.entity)?.entity === parent?.entity) return;
    if (parent) parents.insert(this.entity, { entity: parent.entity });
    else parents.remove(this.entity);
  }

  override adoptProperties(): void {
    if (Object.keys(this.element).length > 0) {
      adoptReflectedProperties(this.element, instanceFields);
      super.adoptProperties();
    }
    this.#reflectInPrefab();
  }

  override attributeChanged(name: string): void {
    if (name === 'id') return this.scene?.noticeMove(this.element);
    if (name === 'prefab') return this.worldTags?.listener?.onChange(this);
    // Binding reads them all.
    if (!this.scene && !this.authored.assigned) return;
    if (name !== 'hidden') return super.attributeChanged(name);
    const hidden = this.#currentScene?.world.storage(Hidden);
    if (this.element.hasAttribute(name)) hidden?.insert(this.entity, true);
    else hidden?.remove(this.entity);
  }

  getProperty(slot: Slot<Component>): unknown {
    const { attribute, declaration, key, field } = slot;
    const storage = this.liveScene?.world.storage(declaration);
    const isPresent = storage?.contains(this.entity) ?? this.#isWanted(declaration);
    if (!field || key === undefined) return isPresent;
    if (!isPresent && this.#isBare(slot)) return null;
    const isLive = storage && isPresent;
    const stored = isLive ? this.read(slot) : this.parseWhole(slot);
    if (field !== Transform.fields.rotation) return this.valueIn(slot, stored);
    const angles = parseVector(isLive ? this.writtenRotation : this.authored.input(attribute), 3);
    const isAsWritten = !(angles instanceof Rejection) && givesRotation(angles, stored as number[]);
    return isAsWritten ? angles : field.toValue(stored);
  }

  setProperty(slot: Slot<Component>, input: unknown): void {
    const { declaration, field } = slot;
    const removes = this.#isBare(slot) && (turnsOff(slot, input) || (input ?? null) === null);
    if (field && !removes && this.liveScene?.world.storage(declaration).contains(this.entity)) {
      this.update(slot, input);
      return;
    }
    // `el.body = true` means what the bare attribute does.
    const names = this.authored.assign(slot, input === true && this.#isBare(slot) ? '' : input);
    if (!this.liveScene) return this.#reflectInPrefab();
    this.#liveAssignments = [...new Set([...(this.#liveAssignments ?? []), ...names])];
    this.apply(slot);
  }

  protected apply(slot: Slot<Component>): void {
    const { declaration, field } = slot;
    const storage = this.#currentScene?.world.storage(declaration);
    if (!storage) return;
    if (!this.#isWanted(declaration)) {
      storage.remove(this.entity);
    } else if (!storage.contains(this.entity)) {
      this.#add(declaration);
      for (const other of this.#authoredSlots(declaration)) this.apply(other);
    } else if (field) {
      this.update(slot, AUTHORED);
    }
  }

  protected read({ declaration, key = '' }: Slot<Component>): unknown {
    const storage = this.scene?.world.storage(declaration);
    const { width } = declaration.fields[key];
    return storage && readStored(storage, entityIndex(this.entity), key, width);
  }

  protected write(slot: Slot<Component>, whole: unknown, input: unknown): void {
    const { attribute, declaration, key, field } = slot;
    if (!this.scene || key === undefined) return;
    if (field === Transform.fields.rotation) {
      this.writtenRotation = input === AUTHORED ? this.authored.input(attribute) : input;
    }
    writeStored(this.scene.world.storage(declaration), entityIndex(this.entity), key, whole);
  }

  /** As `liveScene`, without first following a move of the tag. */
  get #currentScene(): SceneBinding | undefined {
    return this.scene?.world.isAlive(this.entity) ? this.scene : undefined;
  }

  /** A prefab is copied by its attributes, and frameworks set properties in their place. */
  #reflectInPrefab(): void {
    const { assigned } = this.authored;
    if (!assigned?.size || !prefabOf(this.element)) return;
    for (const [attribute, input] of [...assigned]) {
      if (input === null) this.element.removeAttribute(attribute);
      else this.element.setAttribute(attribute, textOf(input));
    }
    assigned.clear();
  }

  #isBare({ attribute, declaration }: Slot<Component>): boolean {
    return attribute === declaration.name && !this.table.own.includes(declaration);
  }

  #isWanted(component: Component): boolean {
    if (this.table.own.includes(component)) return true;
    const slots = this.#authoredSlots(component);
    const bare = slots.find((slot) => this.#isBare(slot));
    if (bare) return !turnsOff(bare, this.authored.input(bare.attribute));
    // A property that was set to null has removed the component.
    return slots.length > 0 && !component.explicit && !this.authored.isAssigned(component.name);
  }

  #authoredSlots(component: Component): Slot<Component>[] {
    return this.authored.slots().filter(({ declaration }) => declaration === component);
  }

  #add(component: Component): void {
    const storage = this.scene?.world.storage(component);
    storage?.insert(this.entity, defaultRow(component, storage));
  }
}
