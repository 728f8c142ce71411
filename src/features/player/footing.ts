import {
  Ball,
  type CharacterCollision,
  type Collider,
  ColliderShapeCastHit,
  Heightfield,
  PointProjection,
  Ray,
  RayIntersection,
} from '@dimforge/rapier3d-compat';
import { PLAYER_GROUPS } from '../physics/components.ts';
import type { Capsule } from './capsule.ts';
import { copyVector, HOVER, setVector, SKIN, SOLIDS, UPRIGHT, vector } from './space.ts';

/** How far past a point of contact, and from how far above, the surface there is looked at. */
const PEEK = 0.02;
const FAR = 1e6;
const DOWN = { x: 0, y: -1, z: 0 };

const ball = new Ball(1);
const ray = new Ray(vector(), DOWN);
const upward = new Ray(ray.origin, { x: 0, y: 1, z: 0 });
const isTerrain = ({ shape }: Collider): boolean => shape instanceof Heightfield;
const centre = vector();
const projection = new PointProjection(vector(), false);
const crossing = new RayIntersection(0.5, vector());

/**
 * What a capsule stands on. The controller's own snapping is off by a different centimetre each
 * tick, so the height comes from the nearest point of the ground, which is exact.
 */
export class Footing {
  /** The cosine of the steepest slope that holds. */
  minNormalY = 0;
  collider: Collider | null = null;
  /** From the ground to the capsule. On an edge it leans, though the surface there is level. */
  readonly normal = vector();
  isEdge = false;
  /** The height of the point of contact. */
  level = 0;
  /** The height of the capsule's centre when it stands there. */
  restY = 0;
  readonly #capsule: Capsule;
  readonly #admits;
  readonly #hit: ColliderShapeCastHit;

  constructor(capsule: Capsule) {
    this.#capsule = capsule;
    this.#admits = (handle: number) => capsule.isObstacle(capsule.world.getCollider(handle));
    this.#hit = new ColliderShapeCastHit(
      capsule.collider,
      0.5,
      vector(),
      vector(),
      vector(),
      vector(),
    );
  }

  get isSteep(): boolean {
    return this.normal.y < this.minNormalY;
  }

  /** Whether there is ground that holds, from the capsule's middle to `reach` below its feet. */
  find(reach: number): boolean {
    const { world, position, shape } = this.#capsule;
    const { normal } = this;
    ball.radius = shape.radius - SKIN;
    const distance = shape.halfHeight + SKIN + HOVER + reach;
    // Unlike the world's own `castShape`, this one takes an object to fill.
    // prettier-ignore
    const hit = world.broadPhase.castShape(
      world.narrowPhase, world.bodies, world.colliders, position, UPRIGHT, DOWN, ball, 0,
      distance + HOVER, false, SOLIDS, PLAYER_GROUPS, undefined, undefined, this.#admits, this.#hit,
    );
    this.collider = null;
    if (!hit) return false;
    setVector(centre, position.x, position.y - hit.time_of_impact, position.z);
    const point = hit.collider.projectPoint(centre, true, projection)?.point ?? centre;
    setVector(normal, centre.x - point.x, centre.y - point.y, centre.z - point.z);
    const gap = Math.sqrt(normal.x ** 2 + normal.y ** 2 + normal.z ** 2);
    if (!(normal.y > 0.01 * gap)) return false;
    const aside = Math.sqrt(normal.x ** 2 + normal.z ** 2);
    setVector(normal, normal.x / gap, normal.y / gap, normal.z / gap);
    this.collider = hit.collider;
    this.level = point.y;
    this.isEdge = false;
    if (aside > 0.001) {
      const past = (PEEK * gap) / aside;
      setVector(
        ray.origin,
        point.x - normal.x * past,
        point.y + PEEK * 3,
        point.z - normal.z * past,
      );
      const surface = hit.collider.castRayAndGetNormal(ray, PEEK * 6, true, crossing);
      const flatness = surface && surface.timeOfImpact > 0 ? Math.abs(surface.normal.y) : 0;
      this.isEdge = flatness >= this.minNormalY && flatness > normal.y + 0.005;
    }
    const radius = shape.radius + HOVER;
    this.restY =
      shape.halfHeight +
      (this.isEdge
        ? point.y + Math.sqrt(Math.max(0, radius ** 2 - aside ** 2))
        : centre.y + (radius - gap) / normal.y);
    return (this.isEdge || !this.isSteep) && position.y - this.restY <= reach;
  }

  /** Whether something that was run into has a top within `height` above `level`. */
  isLowStep(
    { collider, witness1, normal1 }: CharacterCollision,
    level: number,
    height: number,
  ): boolean {
    const past = PEEK / (Math.sqrt(normal1.x ** 2 + normal1.z ** 2) || 1);
    setVector(
      ray.origin,
      witness1.x - normal1.x * past,
      level + height,
      witness1.z - normal1.z * past,
    );
    const top = collider?.castRayAndGetNormal(ray, Math.max(0, height - 2 * SKIN), true, crossing);
    return !!top && top.timeOfImpact > 0 && Math.abs(top.normal.y) >= this.minNormalY;
  }

  /** How far the capsule's centre is under a terrain, with nothing below to land on. Or else 0. */
  burial(): number {
    const { world, position, isObstacle } = this.#capsule;
    copyVector(ray.origin, position);
    const cast = (way: Ray, admits: (collider: Collider) => boolean): number | undefined =>
      world.castRay(way, FAR, true, SOLIDS, undefined, undefined, undefined, admits)?.timeOfImpact;
    return cast(ray, isObstacle) === undefined ? (cast(upward, isTerrain) ?? 0) : 0;
  }

  /** As `find`, but only straight below the centre, and from `above` over it. */
  findBelow(reach: number, above = 0): boolean {
    const { world, position, shape, isObstacle } = this.#capsule;
    const radius = shape.radius + HOVER;
    setVector(ray.origin, position.x, position.y + above, position.z);
    const distance = above + shape.halfHeight + radius / this.minNormalY + reach;
    // prettier-ignore
    const hit = world.castRayAndGetNormal(
      ray, distance, true, SOLIDS, PLAYER_GROUPS, undefined, undefined, isObstacle,
    );
    if (!hit || hit.timeOfImpact === 0 || hit.normal.y < this.minNormalY) return false;
    const level = ray.origin.y - hit.timeOfImpact;
    const restY = level + shape.halfHeight + radius / hit.normal.y;
    if (position.y - restY > reach) return false;
    copyVector(this.normal, hit.normal);
    this.collider = hit.collider;
    this.isEdge = false;
    this.level = level;
    this.restY = restY;
    return true;
  }
}
