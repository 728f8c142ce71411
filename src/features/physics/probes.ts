// What a cast sends through a scene: a ray or a shape.
import {
  type Collider,
  QueryFilterFlags,
  Ray,
  type Rotation,
  type Shape,
  type World,
} from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { field, readVector, Rejection, type Vector3, type VectorInput } from '../../core.ts';
import type { CastHit, CastOptions, ShapeCastOptions } from './cast-types.ts';
import { solidOf } from './shapes.ts';
import { fromVector, toVector } from './vectors.ts';

type Touch = Pick<CastHit, 'point' | 'normal' | 'distance'>;

export interface Probe {
  /** The nearest of the colliders that Rapier knew at its last step. */
  search(world: World, groups: number, admits: (each: Collider) => boolean): Collider | undefined;
  measure(collider: Collider): Touch | undefined;
}

const FURTHEST = 1e9;
const SHAPES = ['sphere', 'box', 'capsule', 'cylinder', 'cone'];
const SOLIDS = QueryFilterFlags.EXCLUDE_SENSORS;
const STILL = toVector([0, 0, 0]);
const turning = field.rotation();

function readPath(
  origin: VectorInput,
  direction: VectorInput,
  options: CastOptions,
): [Ray, number] {
  const start = readVector(origin, 'The origin');
  const way = readVector(direction, 'The direction');
  const length = Math.hypot(...way);
  const { distance = FURTHEST } = options;
  if (length === 0) throw new TypeError('The direction has no length.');
  if (typeof distance !== 'number' || !(distance >= 0)) {
    throw new TypeError(`The distance has to be a number from 0 up, not "${String(distance)}".`);
  }
  return [new Ray(toVector(start), toVector(way, 1 / length)), Math.min(distance, FURTHEST)];
}

function readShape({ shape = 'sphere', size = 1 }: ShapeCastOptions): Shape {
  if (!SHAPES.includes(shape)) {
    throw new TypeError(`The shape has to be one of ${SHAPES.join(', ')}, not "${shape}".`);
  }
  const extent = readVector(size, 'The size', { uniform: true });
  const settings = { shape, size: extent, offset: null, stretch: [1, 0, 0, 0, 1, 0, 0, 0, 1] };
  const geometry = { isDynamic: true, meshShape: shape, meshSize: extent, modelParts: undefined };
  const isUsable = Math.min(...extent) >= 0.001;
  const solid = isUsable
    ? solidOf({ ...settings, ...geometry, heightfield: undefined }, () => undefined)
    : undefined;
  if (!solid) throw new TypeError(`The size has to be from 1 mm to 1,000 km, not "${size}".`);
  return solid.shape;
}

function readRotation({ rotation = [0, 0, 0] }: ShapeCastOptions): Rotation {
  const turn = turning.parse(readVector(rotation, 'The rotation'));
  if (turn instanceof Rejection) throw new TypeError('The rotation is out of range.');
  return { ...toVector(turn), w: turn[3] };
}

export function rayProbe(origin: VectorInput, direction: VectorInput, options: CastOptions): Probe {
  const [ray, reach] = readPath(origin, direction, options);
  return {
    search: (world, groups, admits) =>
      world.castRay(ray, reach, true, SOLIDS, groups, undefined, undefined, admits)?.collider,
    measure(collider) {
      const hit = collider.castRayAndGetNormal(ray, reach, true);
      // A ray from the player's eyes is meant to leave the player.
      if (!hit || hit.timeOfImpact === 0) return undefined;
      const { timeOfImpact: distance, normal } = hit;
      return { point: fromVector(ray.pointAt(distance)), normal: fromVector(normal), distance };
    },
  };
}

export function shapeProbe(
  origin: VectorInput,
  direction: VectorInput,
  options: ShapeCastOptions,
): Probe {
  const [{ origin: from, dir }, reach] = readPath(origin, direction, options);
  const shape = readShape(options);
  const turn = readRotation(options);
  return {
    // prettier-ignore
    search: (world, groups, admits) => world.castShape(
      from, turn, dir, shape, 0, reach, false, SOLIDS, groups, undefined, undefined, admits,
    )?.collider,
    measure(collider) {
      const hit = collider.castShape(STILL, shape, from, turn, dir, 0, reach, false);
      if (!hit) return undefined;
      // Rapier answers in the collider's own space.
      const { x, y, z, w } = collider.rotation();
      const [point, normal]: Vector3[] = [fromVector(hit.witness1), fromVector(hit.normal1)];
      vec3.transformQuat(normal, normal, [x, y, z, w]);
      vec3.transformQuat(point, point, [x, y, z, w]);
      vec3.add(point, point, fromVector(collider.translation()));
      return { point, normal, distance: hit.time_of_impact };
    },
  };
}
