// Only types come from Rapier, so that a camera downloads no physics.
import type { Ray } from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { type Entity, entityIndex, Hierarchy } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { doubles } from '../../math/index.ts';
import { Simulation } from '../physics/components.ts';
import { SeeThrough } from './components.ts';

/** In metres: how far a camera keeps from walls, so that its near plane does not cut them. */
const MARGIN = 0.25;
/** Rapier's `EXCLUDE_DYNAMIC | EXCLUDE_SENSORS`: a camera does not duck for a passing ball. */
const SCENERY = 4 | 8;
/** Where the rays end: past the camera, and to each side of that. */
const SPREAD = [0, 0, 1, 0, -1, 0, 0, 1, 0, -1];
const UP = [0, 1, 0];

const ray = { origin: { x: 0.5, y: 0.5, z: 0.5 }, dir: { x: 0.5, y: 0.5, z: 0.5 } };
const [way, side, above, end] = Array.from({ length: 4 }, () => doubles(3));

/** Finds how much of the way from a followed entity to its camera is free. */
export class Walls {
  readonly #scene: World;
  readonly #tree;
  #followed = -1;

  constructor(scene: World) {
    this.#scene = scene;
    this.#tree = scene.resources.get(Hierarchy);
  }

  /** From 0 to 1. */
  room(followed: Entity, from: readonly number[], to: readonly number[]): number {
    const world = this.#scene.resources.find(Simulation)?.world;
    const length = vec3.length(vec3.subtract(way, to, from));
    if (!world || !(length > 0)) return 1;
    this.#followed = entityIndex(followed);
    vec3.normalize(side, vec3.cross(side, UP, way));
    vec3.normalize(above, vec3.cross(above, way, side));
    const { origin, dir } = ray;
    let room = 1;
    for (let i = 0; i < SPREAD.length; i += 2) {
      vec3.scale(end, way, 1 + MARGIN / length);
      vec3.scaleAndAdd(end, end, side, SPREAD[i] * MARGIN);
      vec3.scaleAndAdd(end, end, above, SPREAD[i + 1] * MARGIN);
      origin.x = from[0];
      origin.y = from[1];
      origin.z = from[2];
      dir.x = end[0];
      dir.y = end[1];
      dir.z = end[2];
      // The world's own method makes a closure at each call, which the `steady` benchmark lists.
      // prettier-ignore
      const hit = world.broadPhase.castRay(
        world.narrowPhase, world.bodies, world.colliders, ray as Ray, 1, true, SCENERY,
        undefined, undefined, undefined, this.#isWall,
      );
      if (hit) room = Math.min(room, (hit.timeOfImpact * (length + MARGIN) - MARGIN) / length);
    }
    return Math.max(0, room);
  }

  /** Rapier is in the middle of a query here, and must not be called. */
  readonly #isWall = (handle: number): boolean => {
    const collider = this.#scene.resources.get(Simulation).world.getCollider(handle);
    const entity = collider.parent()?.userData as Entity | undefined;
    if (!entity) return true;
    const index = entityIndex(entity);
    return !this.#tree.isWithin(index, this.#followed) && !this.#isSeeThrough(index);
  };

  #isSeeThrough(index: number): boolean {
    const marks = this.#scene.storage(SeeThrough);
    for (let at = index; at >= 0 && marks.count > 0; at = this.#tree.parent(at)) {
      if (marks.containsIndex(at)) return marks.getByIndex(at) === true;
    }
    return false;
  }
}
