import type { Collider, World as Physics } from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, Hierarchy, join, Markup, type VectorInput } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import type { Bodies } from './bodies.ts';
import type { Caster, CastHit, CastOptions, ShapeCastOptions } from './cast-types.ts';
import { CharacterBody, PhysicsHandles } from './components.ts';
import { type Probe, rayProbe, shapeProbe } from './probes.ts';
import { entityOf } from './vectors.ts';

/** Answers a scene's ray and shape casts. */
export class SceneCaster implements Caster {
  readonly #scene: World;
  readonly #world: Physics;
  readonly #bodies: Bodies;
  readonly #characters;

  constructor(scene: World, world: Physics, bodies: Bodies) {
    this.#scene = scene;
    this.#world = world;
    this.#bodies = bodies;
    this.#characters = join(scene.storage(CharacterBody), scene.storage(PhysicsHandles));
  }

  raycast(origin: VectorInput, direction: VectorInput, options: CastOptions = {}): CastHit | null {
    return this.#cast(rayProbe(origin, direction, options), options);
  }

  shapecast(
    origin: VectorInput,
    direction: VectorInput,
    options: ShapeCastOptions = {},
  ): CastHit | null {
    return this.#cast(shapeProbe(origin, direction, options), options);
  }

  #cast(probe: Probe, { ignore = [], groups }: CastOptions): CastHit | null {
    const scene = this.#scene;
    const tree = scene.resources.get(Hierarchy);
    const wanted = this.#bodies.groups.bitsOf(groups === undefined ? undefined : [groups].flat());
    const ignored = [ignore].flat().flatMap((each) => this.#indexOf(each) ?? []);
    const tried = new Set<Collider>();
    // Rapier is in the middle of a query here, and must not be called.
    const admits = (collider: Collider): boolean => {
      const entity = entityOf(collider);
      if (!entity || !scene.isAlive(entity) || tried.has(collider)) return false;
      return !ignored.some((root) => tree.isWithin(entityIndex(entity), root));
    };

    let nearest: CastHit | null = null;
    const isHit = (collider: Collider): boolean => {
      tried.add(collider);
      const touch = probe.measure(collider);
      const entity = entityOf(collider);
      if (!touch || !entity) return false;
      if (nearest && nearest.distance <= touch.distance) return true;
      nearest = {
        entity,
        element: scene.resources.get(Markup).elementOf(entity) ?? null,
        ...touch,
      };
      return true;
    };

    for (const collider of this.#unlisted()) {
      if ((collider.collisionGroups() >>> 16) & wanted && admits(collider)) isHit(collider);
    }
    for (;;) {
      const collider = probe.search(this.#world, (0xffff0000 | wanted) >>> 0, admits);
      if (!collider || isHit(collider)) return nearest;
    }
  }

  /** Rapier's search tree is as the last step left it. These have been made or moved since. */
  #unlisted(): Collider[] {
    const { all, edited, editedCount } = this.#bodies;
    if (editedCount > 0) this.#world.propagateModifiedBodyPositionsToColliders();
    const bodies = edited.slice(0, editedCount).filter((body) => all[body.index] === body);
    const characters = [...this.#characters].map(([, , handles]) => handles);
    return [...bodies, ...characters].flatMap(({ colliders }) => colliders);
  }

  #indexOf(ignored: Entity | Element | null): number | undefined {
    const entity = typeof ignored === 'object' ? (ignored as { entity?: Entity })?.entity : ignored;
    return entity && this.#scene.isAlive(entity) ? entityIndex(entity) : undefined;
  }
}
