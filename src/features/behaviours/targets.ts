import { mat3, vec3 } from 'gl-matrix';
import {
  type Entity,
  entityIndex,
  Hierarchy,
  Markup,
  Transform,
  WorldTransform,
} from '../../core.ts';
import { component, hashMap, type World } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';

interface Resolved {
  readonly source: string | readonly string[];
  readonly version: number;
  readonly entities: readonly (Entity | undefined)[];
}

const inverse = new Float64Array(9);

/** Finds the entities that one attribute refers to, and the way to them. */
export class Targets {
  readonly #attribute: string;
  readonly #markup;
  readonly #resolved;
  readonly #locals;
  readonly #worlds;
  readonly #tree;

  constructor(world: World, attribute: string) {
    this.#attribute = attribute;
    this.#markup = world.resources.get(Markup);
    this.#resolved = world.storage(
      component(`${attribute}-targets`, hashMap<Resolved>(), { transient: true }),
    );
    this.#locals = world.storage(Transform);
    this.#worlds = world.storage(WorldTransform);
    this.#tree = world.resources.get(Hierarchy);
  }

  resolve(holder: Entity, source: Resolved['source']): Resolved['entities'] {
    const known = this.#resolved.get(holder);
    const before = known?.source === source ? known : undefined;
    return before?.version === this.#versionOf(source)
      ? before.entities
      : this.#lookUp(holder, source, before);
  }

  /** Writes the way from an entity to a target, in the space of its `position`, if there is one. */
  wayTo(out: Float64Array, index: number, target: Entity | undefined): boolean {
    if (!target || !this.#worlds.contains(target)) return false;
    const goal = entityIndex(target);
    // What hangs from the entity moves with it, and could never be reached.
    if (this.#tree.isWithin(goal, index)) return false;
    const { position } = this.#locals.columns;
    const { matrix } = this.#worlds.columns;
    const parent = this.#tree.parent(index);
    const isSibling = parent === this.#tree.parent(goal);
    for (let i = 0; i < 3; i++) {
      out[i] = isSibling ? position[goal * 3 + i] : matrix[goal * AFFINE + 9 + i];
    }
    if (!isSibling && parent >= 0) {
      for (let i = 0; i < 9; i++) inverse[i] = matrix[parent * AFFINE + i];
      if (!mat3.invert(inverse, inverse)) return false;
      for (let i = 0; i < 3; i++) out[i] -= matrix[parent * AFFINE + 9 + i];
      vec3.transformMat3(out, out, inverse);
    }
    for (let i = 0; i < 3; i++) out[i] -= position[index * 3 + i];
    return true;
  }

  #versionOf(source: Resolved['source']): number {
    if (typeof source === 'string') return this.#markup.versionOf(source);
    let sum = 0;
    for (let i = 0; i < source.length; i++) sum += this.#markup.versionOf(source[i]);
    return sum;
  }

  #lookUp(holder: Entity, source: Resolved['source'], before?: Resolved): Resolved['entities'] {
    const markup = this.#markup;
    const entities = [source].flat().map((reference) => {
      const entity = markup.resolve(reference, holder);
      // A target that is removed during the game is no mistake in the markup.
      if (!entity && !before) markup.reportMissing(this.#attribute, reference, holder);
      return entity;
    });
    this.#resolved.insert(holder, { source, version: this.#versionOf(source), entities });
    return entities;
  }
}
