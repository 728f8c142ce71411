import type { SaveOptions } from './component.ts';
import type { Scope } from './scope.ts';
import type { World } from './world.ts';

declare const readView: unique symbol;

/** Declares a world's singleton. `View` is what a system that only reads it sees. */
export interface ResourceType<T = unknown, View = Readonly<T>> extends SaveOptions {
  /** Tells it from a component or an intent. */
  readonly kind: 'resource';
  /** What messages and saves call it. */
  readonly name: string;
  /** Makes its value for a world that asks for it and has none. */
  readonly makeDefault: ((world: World) => T) | undefined;
  /** Carries the type that readers see, and never has a value. */
  readonly [readView]?: View;
  /** Another resource of this type. The same id always gives the same one. */
  withId(id: string | number): ResourceType<T, View>;
}

/** In a system's declarations: a resource that is `undefined` while absent. */
export interface OptionalResource<T = unknown, View = Readonly<T>> {
  readonly kind: 'optional';
  readonly type: ResourceType<T, View>;
}

/** Declares a value that a world has one of. Without `makeDefault`, it must be inserted. */
export function resource<T, View = Readonly<T>>(
  name: string,
  makeDefault?: (world: World) => T,
  options?: SaveOptions,
): ResourceType<T, View> {
  const siblings = new Map<string, ResourceType<T, View>>();
  const withId = (id: string | number): ResourceType<T, View> => {
    const fullName = `${name}#${id}`;
    const sibling = siblings.get(fullName) ?? resource<T, View>(fullName, makeDefault, options);
    siblings.set(fullName, sibling);
    return sibling;
  };
  return { ...options, kind: 'resource', name, makeDefault, withId };
}

/** For a system's `read` or `write`: gives `undefined` while the resource is absent. */
export function optional<T, View>(type: ResourceType<T, View>): OptionalResource<T, View> {
  return { kind: 'optional', type };
}

/** The resources of one world. */
export class Resources {
  /** @internal Counts insertions and removals, so systems know when to look again. */
  version = 0;
  readonly #values = new Map<ResourceType<unknown, unknown>, unknown>();
  readonly #world: World;
  readonly #scope: Scope;

  constructor(world: World, scope: Scope) {
    this.#world = world;
    this.#scope = scope;
  }

  /** The types that have a value. */
  types(): ResourceType<unknown, unknown>[] {
    return [...this.#values.keys()];
  }

  /** Whether it has a value now. This makes no default. */
  has(type: ResourceType<unknown, unknown>): boolean {
    return this.#values.has(type);
  }

  /** The value, if there is one. This makes no default. */
  find<T>(type: ResourceType<T, unknown>): T | undefined {
    this.#scope.guard?.(type, false);
    return this.#values.get(type) as T | undefined;
  }

  /** The value, made from the type's default if absent. Throws if there is neither. */
  get<T>(type: ResourceType<T, unknown>): T {
    if (!this.has(type)) {
      if (!type.makeDefault) {
        throw new Error(`Resource "${type.name}" is absent and has no default: insert it first.`);
      }
      this.insert(type, type.makeDefault(this.#world));
    }
    return this.find(type) as T;
  }

  /** The value, which `make` supplies if it is absent. */
  getOrInsert<T>(type: ResourceType<T, unknown>, make: () => NoInfer<T>): T {
    if (!this.has(type)) this.insert(type, make());
    return this.get(type);
  }

  /** Returns the value that it replaced. */
  insert<T>(type: ResourceType<T, unknown>, value: NoInfer<T>): T | undefined {
    const replaced = this.#beforeWrite(type);
    this.#values.set(type, value);
    return replaced;
  }

  /** Returns the value that it removed. */
  remove<T>(type: ResourceType<T, unknown>): T | undefined {
    const removed = this.#beforeWrite(type);
    this.#values.delete(type);
    return removed;
  }

  #beforeWrite<T>(type: ResourceType<T, unknown>): T | undefined {
    this.#scope.guard?.(type, true);
    this.version++;
    return this.find(type);
  }
}
