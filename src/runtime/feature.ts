// What a feature can bring. docs/features.md shows each key at work.
import type { AssetTypeOptions, LazyAssetTypeOptions } from '../assets/asset-types.ts';
import type { ComponentType, Entity, ResourceType, World } from '../ecs/index.ts';
import type { Field, Fields, StoredOf } from '../schema/field.ts';
import type { Component } from './define-component.ts';
import type { Extension, GameContext } from './define-extension.ts';
import type { Problem } from './diagnostics.ts';

/**
 * A method or a property of an element, which acts on its entity. An element that is in no running
 * scene is given an entity with no components, in an empty world.
 */
export type Member =
  | ((ecs: World, entity: Entity, ...values: never[]) => unknown)
  | {
      /** Gives the property's value. */
      get(ecs: World, entity: Entity): unknown;
      /** Without it, the property is read-only. */
      set?(ecs: World, entity: Entity, value: never): void;
    };

/** Members by name. */
export type Members = Readonly<Record<string, Member>>;

/** A tag that is an entity. */
export interface EntityTag {
  /** The tag always has it, and takes its fields as attributes with no prefix. */
  readonly component?: Component;
  /** What this tag has beyond the members of every entity tag. */
  readonly members?: Members;
  /** One line for the reference. By default, the component's. */
  readonly help?: string;
  /** In place of the feature's. */
  readonly icon?: string;
}

/** One element of a `DataTag`. It stays the same object for as long as the element lives. */
export interface DataElement<Values> {
  /** The element itself. */
  readonly element: HTMLElement;
  /** Parses its attributes, and warns of bad ones. */
  read(): Values;
  /** Raises `game-warning` on it. */
  warn(problem: Problem): void;
}

/** Acts on the elements of one `DataTag` in one game. */
export interface DataHandler<Values> {
  /** An element has arrived or moved, one of its attributes has changed, or a scene has begun. */
  update(tag: DataElement<Values>): void;
  /** An element has left, or the game is ending. */
  remove(tag: DataElement<Values>): void;
  /** A tick has run, and its events have been raised. */
  afterTick?(): void;
  /** Pending changes of markup have been applied, as they are before each tick and frame. */
  afterFlush?(): void;
  /** The game has ended. */
  dispose?(): void;
}

/** A tag that is no entity, but tells the game something, as `<game-action>` does. */
export interface DataTag<F extends Fields = Fields> {
  /** Its attributes, by camelCase name. Its properties mirror them. */
  readonly fields: F;
  /** One line for the reference. */
  readonly help?: string;
  /** In place of the feature's. */
  readonly icon?: string;
  /** Called when a game first has such a tag. `game` holds the resources that its scenes share. */
  handle(game: World): DataHandler<StoredOf<F>>;
}

/** Something that happens to an entity: `game-<name>` to a page, and `event="<name>"` to a rule. */
export interface FeatureEvent {
  /** One line for the reference. */
  readonly help?: string;
  /** An entity with this component has such events of its own, so its rules ignore those within it. */
  readonly ownedBy?: ComponentType<unknown>;
}

/** What a feature's deed is done with. */
export interface DeedCall<Value = unknown> {
  /** The scene of the target. */
  readonly ecs: World;
  /** The target. */
  readonly entity: Entity;
  /** The rule's `value`, parsed by the deed's field. */
  readonly value: Value;
  /** The rule's `event`. */
  readonly event: string;
  /** The game that the rule is part of. */
  readonly game: GameContext;
}

/**
 * What a rule can do to an entity. Several features may have a deed of one name: of those that fit
 * the rule and its target, the latest is done.
 */
export interface Deed<Value = unknown> {
  /** One line for the reference. */
  readonly help?: string;
  /** What the target must have. */
  readonly component?: ComponentType<unknown>;
  /** The target may also be a tag around the entity that has the component. */
  readonly looksInside?: boolean;
  /** Parses the rule's `value`. The rule must have one, unless the field is optional or text. */
  readonly value?: Field<Value>;
  /** Whether it is meant for a rule with this `value`, as written. */
  fits?(value: string): boolean;
  /** What it throws becomes a warning on the rule. */
  run(call: DeedCall<Value>): void;
}

/** State of an entity that no component holds, such as what lives in a library's own objects. */
export interface EntitySaver<Data = unknown> {
  /** JSON data, or `undefined` if there is nothing to keep. */
  save(ecs: World, entity: Entity): Data | undefined;
  /** Runs once the restored scene has loaded and its systems have seen the entity. */
  restore(ecs: World, entity: Entity, data: Data): void;
}

/** What a save holds for a feature. It holds every component that is not transient anyway. */
export interface FeatureSaves {
  /** Resources of the scene or of the game. Each has a default, and is an object of JSON data. */
  readonly resources?: readonly ResourceType<object, unknown>[];
  /** By the name that each has in a save. */
  readonly entities?: Readonly<Record<string, EntitySaver>>;
}

/** All that one part of a game engine consists of. */
export interface Feature<Values = Record<string, unknown>> {
  /** In kebab-case. Messages, `needs` and a system's `when` call it by this. */
  readonly name: string;
  /** Every entity tag gets their attributes and properties. */
  readonly components?: readonly Component[];
  /** Its settings of scenes and games, render passes included. */
  readonly extensions?: readonly Extension[];
  /** By tag name. A component stands for an entity tag that has it. */
  readonly tags?: Readonly<Record<string, Component | EntityTag | DataTag>>;
  /** What every entity tag gets. No component can then take their names. */
  readonly members?: Members;
  /** What its systems emit through `Events`, by name. */
  readonly events?: Readonly<Record<string, FeatureEvent>>;
  /** By the name that a rule gives in `do`. */
  readonly deeds?: { readonly [Name in keyof Values]: Deed<Values[Name]> };
  /** Words for a rule's `target`, each of which means the first entity with that component. */
  readonly targets?: Readonly<Record<string, ComponentType<unknown>>>;
  /** The file formats that it reads. */
  readonly assetTypes?: readonly (AssetTypeOptions<unknown> | LazyAssetTypeOptions<unknown>)[];
  /** What saves hold of it beside its components. */
  readonly saves?: FeatureSaves;
  /** The names of features that a scene uses whenever it uses this one. */
  readonly needs?: readonly string[];
  /** A scene uses it once it has one of these. By default, any component or extension that it lists. */
  readonly when?: readonly (ComponentType<unknown> | Extension)[];
  /** Downloads its systems, when a scene first uses it. The scene waits for that. */
  load?(): Promise<unknown>;
  /** For the inspector: an SVG path of strokes on a 16 × 16 grid. */
  readonly icon?: string;
  /** The engine's wasm files that its code needs, which `pack` leaves out of games without it. */
  readonly parts?: readonly string[];
}
