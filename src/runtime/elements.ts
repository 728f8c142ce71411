// The elements as TypeScript sees them. The interfaces start nearly empty: features, the page's
// layer and users' scripts each merge in their part, so that no layer imports one above it.
import type { Fields, ValuesOf } from '../schema/field.ts';
import type { Vector3 } from '../schema/types/vector.ts';
import type { Entity } from '../ecs/index.ts';

declare global {
  /** What scripts and features add their types to, by declaration merging. */
  namespace GameElements {
    /** What every entity tag has. */
    interface EntityElement extends BaseEntityElement {}

    /** `<game-scene>`. */
    interface SceneElement extends PickedElement<Partial<PointerHit>> {}

    /** `<game-world>`. */
    interface WorldElement extends PickedElement<Partial<PointerHit>> {}

    /** The element of each tag, as `querySelector` and `createElement` give it. */
    interface Tags {}

    /** The `detail` of each event of a feature, by its name in a rule, which has no `game-`. */
    interface Events {}

    /** The game's variables. One that is not declared here is `unknown`. */
    interface Vars {
      [name: string]: unknown;
    }
  }

  interface HTMLElementTagNameMap extends GameElements.Tags {}

  interface GlobalEventHandlersEventMap extends DomEvents<GameElements.Events> {}
}

/** Any entity tag. */
export type GameEntity = GameElements.EntityElement;

/** `<game-scene>`. */
export type GameScene = GameElements.SceneElement;

/** The element of a tag, or a plain one if nothing has declared that tag. */
export type ElementOf<Name extends string> = Name extends keyof GameElements.Tags
  ? GameElements.Tags[Name]
  : HTMLElement;

export type FeatureEventName = keyof GameElements.Events;

export type DomEvents<Details> = {
  [Name in keyof Details & string as `game-${Name}`]: CustomEvent<Details[Name]>;
};

/** What a pointer event has beyond the DOM's, in the scene's space. */
export interface PointerHit {
  /** Where the pointer meets the surface. */
  readonly point: Vector3;
  /** Out of the surface there. */
  readonly normal: Vector3;
}

interface PickedEventMap<Hit> extends HTMLElementEventMap {
  click: PointerEvent & Hit;
  pointerdown: PointerEvent & Hit;
  pointerup: PointerEvent & Hit;
  pointerover: PointerEvent & Hit;
  pointerenter: PointerEvent & Hit;
}

/** An element that hears of the pointer on entities. Around a scene, it hears of misses too. */
export interface PickedElement<Hit> extends HTMLElement {
  /** As on any element. Pointer events on an entity also have its `point` and `normal`. */
  addEventListener<Type extends keyof PickedEventMap<Hit>>(
    type: Type,
    listener: (this: HTMLElement, event: PickedEventMap<Hit>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Listens for an event whose type is not declared. */
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** As on any element. */
  removeEventListener<Type extends keyof PickedEventMap<Hit>>(
    type: Type,
    listener: (this: HTMLElement, event: PickedEventMap<Hit>[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Stops listening for an event whose type is not declared. */
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** What an entity tag has without any feature. */
interface BaseEntityElement extends PickedElement<PointerHit> {
  /** Where it is, relative to its parent. */
  get position(): Vector3;
  set position(value: readonly number[] | string);
  /** Pitch, yaw and roll, in degrees. */
  get rotation(): Vector3;
  set rotation(value: readonly number[] | string);
  /** Its stretch along each axis. One number sets all three. */
  get scale(): Vector3;
  set scale(value: readonly number[] | number | string);
  /** The name of the prefab that it inherits from. */
  prefab: string;
  /** The handle of the entity while its scene runs. */
  readonly entity: Entity | null;
  /** Takes it out of the game. Unlike `remove()`, it is back when its scene starts again. */
  despawn(): void;
}

/** A component, an extension or a data tag. */
interface HasFields {
  readonly fields: Fields;
}

/** A property for each field, as a component's own tag or a data tag has them: `range`. */
export type OwnProperties<Declared extends HasFields> = ValuesOf<Declared['fields']>;

export type FieldProperties<Declared extends HasFields, Prefix extends string> = {
  [
    Key in keyof OwnProperties<Declared> & string as `${Prefix}${Capitalize<Key>}`
  ]: OwnProperties<Declared>[Key];
};

/**
 * The properties that a component gives every entity tag, or an extension its scene or world:
 * `beacon` for the main field, and `beaconRange` and so on for each field. `Name` is its name in
 * camelCase. `Main` can be left out if there is only one field.
 */
export type PrefixedProperties<
  Declared extends HasFields,
  Name extends string,
  Main extends keyof OwnProperties<Declared> = keyof OwnProperties<Declared>,
> = FieldProperties<Declared, Name> & Record<Name, OwnProperties<Declared>[Main] | null>;

/** The names that `Own` gives a meaning which does not fit that of other entity tags. */
type Clashes<Own> = {
  [Key in keyof Own & keyof GameEntity]: Own[Key] extends GameEntity[Key] ? never : Key;
}[keyof Own & keyof GameEntity];

/** An entity tag that has these properties and members, in place of any others of their names. */
export type EntityWith<Own> = [Clashes<Own>] extends [never]
  ? GameEntity & Own
  : BaseEntityElement & Omit<GameEntity, Clashes<Own> | keyof BaseEntityElement> & Own;
