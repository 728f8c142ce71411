// A link ties an element to the fields that its attributes and properties set.
import type { FileAttribute } from '../../assets/scene-file/scene-file.ts';
import type { Entity, World } from '../../ecs/index.ts';
import type { Component } from '../../runtime/define-component.ts';
import type { Extension } from '../../runtime/define-extension.ts';
import type { Declaration, Slot } from '../../schema/declaration.ts';
import type { Fields, StoredOf } from '../../schema/field.ts';
import type { AttributeTable } from './attribute-table.ts';
import type { Tag } from './tag.ts';

/** What a tag says for its fields, before any of it is parsed. */
export interface Authored<D extends Declaration> {
  /** Those that it says anything for. */
  slots(): Slot<D>[];
  /** Null if it says nothing. */
  input(attribute: string): unknown;
  /** What a URL in the input is relative to. By default, the page. */
  baseUrl(attribute: string): string | undefined;
  /** Whether the input is a value that a script gave the property. */
  isAssigned(attribute: string): boolean;
}

/** The link of a tag whose fields live in components or extensions. */
export interface FieldsLink<D extends Declaration> {
  readonly element: Tag;
  readonly table: AttributeTable<D>;
  readonly authored: Authored<D>;
  getProperty(slot: Slot<D>): unknown;
  setProperty(slot: Slot<D>, input: unknown): void;
}

export interface EntityTagLink extends FieldsLink<Component> {
  readonly kind: 'entity';
  readonly entity: Entity;
  /** As of the last flush. A tag that has just been removed still has its entity. */
  readonly scene: { readonly world: World } | undefined;
  /** The scene that its entity is alive in, once that has followed any move of the tag. */
  readonly liveScene: { readonly world: World } | undefined;
  /** A link whose properties read what the tag's attributes alone would give. */
  fromAttributes(): FieldsLink<Component>;
  /** Ends its entity. */
  unbind(): void;
}

/** How much of a scene has loaded: nothing, its settings, or its assets too. */
export type SceneState = 'discovered' | 'preloaded' | 'loaded';

/** A scene as its tag knows it. */
export interface SceneControl {
  readonly state: SceneState;
  prepare(level: 'settings' | 'assets'): Promise<void>;
  unload(): void;
}

export interface SceneTagLink extends FieldsLink<Extension> {
  readonly kind: 'scene';
  control: SceneControl | undefined;
  /** Parses attributes that are no extension's, and warns of bad ones. */
  readAttributes<F extends Fields>(fields: F): StoredOf<F>;
  /** An extension's settings as authored, which needs no runtime. */
  settings<F extends Fields>(extension: Extension<F>): StoredOf<F>;
  /** From now on the settings are resources of this ECS world, or with `undefined` of none. */
  connect(world: World | undefined): void;
  /** Takes what the tag leaves out from these attributes of its file. */
  inherit(attributes: readonly FileAttribute[]): void;
  showHuds(shows: boolean): void;
}

/** The link of a tag that is no entity and no scene, such as `<game-var>`. */
export interface DataTagLink {
  readonly kind: 'data';
  readonly element: Tag;
  readonly fields: Fields;
}

export type TagLink = EntityTagLink | SceneTagLink | DataTagLink;
