import type { ComponentType, Storage, World } from '../ecs/index.ts';
import { Configured, type Extension } from './define-extension.ts';
import { GameScope } from './game-scope.ts';
import { type DefinedFeature, features, withNeeded } from './registry.ts';

/** A component, an extension, or the name of a feature. */
type Usable = ComponentType<unknown> | Extension | string;

/** Follows what one scene has come to use. */
export class UsedFeatures {
  readonly #world: World;
  readonly #onFirstUse: (feature: DefinedFeature) => void;
  readonly #used = new Set<DefinedFeature>();
  /** By name, for the systems that wait for them. */
  readonly #usedNames = new Set<string>();
  /** Those with code to load or features to bring, until the scene uses them. */
  readonly #watched: DefinedFeature[] = [];
  #featuresSeen = 0;

  constructor(world: World, onFirstUse: (feature: DefinedFeature) => void) {
    this.#world = world;
    this.#onFirstUse = onFirstUse;
  }

  /** A sum of counts that only rise. While it stays the same, nothing has come into use. */
  get version(): number {
    const { scope, resources } = this.#world;
    const game = resources.get(GameScope);
    const extensions = resources.get(Configured).size + game.resources.get(Configured).size;
    return scope.firstInsertions + extensions + features.length;
  }

  update(): void {
    while (this.#featuresSeen < features.length) {
      const feature = features[this.#featuresSeen++];
      if (feature.load ?? feature.needs) this.#watched.push(feature);
    }
    for (let i = 0; i < this.#watched.length; i++) {
      if (this.hasAny(this.#watched[i].when)) this.#use(this.#watched.splice(i--, 1)[0]);
    }
  }

  hasAny(things: readonly Usable[]): boolean {
    for (let i = 0; i < things.length; i++) if (this.#has(things[i])) return true;
    return false;
  }

  #has(thing: Usable): boolean {
    const world = this.#world;
    if (typeof thing === 'string') return this.#usedNames.has(thing) || this.#hasFeature(thing);
    if (thing.kind === 'component') return (world.storage(thing) as Storage<unknown>).count > 0;
    const game = world.resources.get(GameScope);
    return world.resources.get(Configured).has(thing) || game.resources.get(Configured).has(thing);
  }

  #hasFeature(name: string): boolean {
    for (let i = 0; i < features.length; i++) {
      if (features[i].name === name && this.hasAny(features[i].when)) return true;
    }
    return false;
  }

  #use(wanted: DefinedFeature): void {
    for (const feature of withNeeded([wanted])) {
      if (this.#used.has(feature)) continue;
      this.#used.add(feature);
      this.#usedNames.add(feature.name);
      this.#onFirstUse(feature);
    }
  }
}
