import {
  Capsule,
  type Collider,
  Segment,
  ShapeContact,
  type Vector,
  type World,
} from '@dimforge/rapier3d-compat';
import { isFiniteNumber } from '../../math/index.ts';
import { PLAYER_GROUPS } from '../physics/components.ts';
import { SKIN, SOLIDS, UPRIGHT, vector } from './space.ts';

interface Occupant {
  readonly world: World;
  readonly position: Vector;
  readonly shape: Capsule;
  isObstacle(collider: Collider): boolean;
}

/** One for each face of a corner. */
const PASSES = 3;

const padded = new Capsule(1, 1);
const axis = new Segment({ x: 0, y: 0.5, z: 0 }, { x: 0, y: -0.5, z: 0 });
const found = new ShapeContact(0, vector(), vector(), vector(), vector());

/** Keeps a capsule its skin's width away from things. */
export class Clearance {
  readonly #occupant: Occupant;
  readonly #nearby: Collider[] = [];
  #count = 0;

  constructor(occupant: Occupant) {
    this.#occupant = occupant;
  }

  /** Moves away from all that is nearer than `least`, which is negative for an overlap. */
  restore(least: number, fromDynamic: boolean): void {
    const { world, position, shape } = this.#occupant;
    padded.halfHeight = shape.halfHeight;
    padded.radius = shape.radius + SKIN;
    for (let pass = 0, hasMoved = true; pass < PASSES && hasMoved; pass++) {
      hasMoved = false;
      this.#count = 0;
      // The world's own method makes two closures at each call, which the `steady` benchmark lists.
      // prettier-ignore
      world.broadPhase.intersectionsWithShape(
        world.narrowPhase, world.bodies, world.colliders, position, UPRIGHT, padded, this.#note,
        SOLIDS, PLAYER_GROUPS,
      );
      for (let i = 0; i < this.#count; i++) {
        const isDynamic = this.#nearby[i].parent()?.isDynamic();
        if (isDynamic && !fromDynamic) continue;
        const gap = this.#gapTo(this.#nearby[i]);
        // Something that only leans on the capsule must not shove it along.
        if (gap >= (isDynamic ? -SKIN : least)) continue;
        this.#back((isDynamic ? 0 : SKIN) - gap);
        hasMoved = true;
      }
    }
  }

  /** Closes up to an upright wall that the capsule has stopped a little short of. */
  hug(wall: Collider): void {
    const gap = this.#gapTo(wall);
    if (gap > SKIN && gap < 3 * SKIN && Math.abs(found.normal1.y) < 0.01) this.#back(SKIN - gap);
  }

  /** Distances from a capsule's axis are exact, where those from its round surface are not. */
  #gapTo(collider: Collider): number {
    const { position, shape } = this.#occupant;
    axis.a.y = shape.halfHeight + 1e-4;
    axis.b.y = -axis.a.y;
    const contact = collider.contactShape(axis, position, UPRIGHT, shape.radius + 3 * SKIN, found);
    const { x, y, z } = found.normal1;
    const isUsable = contact && isFiniteNumber(x + y + z + contact.distance);
    return isUsable ? contact.distance - shape.radius : Infinity;
  }

  /** Moves away from what `gapTo` last measured. */
  #back(distance: number): void {
    const { position } = this.#occupant;
    position.x += found.normal1.x * distance;
    position.y += found.normal1.y * distance;
    position.z += found.normal1.z * distance;
  }

  /** Rapier is in the middle of a query here, and must not be called. */
  readonly #note = (handle: number): boolean => {
    const collider = this.#occupant.world.getCollider(handle);
    if (this.#occupant.isObstacle(collider)) this.#nearby[this.#count++] = collider;
    return true;
  };
}
