// Only types come from Rapier, so that a dialogue downloads no physics.
import type { Collider, Ray } from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { type Entity, entityIndex, Hierarchy, ShownTransform, WorldTransform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { doubles, RADIANS } from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { Framing, Viewpoint } from '../camera/components.ts';
import { Avatar } from '../input/components.ts';
import { Simulation } from '../physics/components.ts';
import { type Actor, locate } from './cast.ts';
import type { Talk } from './talk.ts';

const PITCH = 10 * RADIANS;
/** From the line between the first two, best first: past the player's shoulder, then side on. */
const ANGLES = [65, -65, 90, -90, 35, -35].map((degrees) => degrees * RADIANS);
/** In metres: room beside the cast, and above and below it for bubbles and choices. */
const SIDE_ROOM = 1;
const HEAD_ROOM = 1.2;
const WALL_MARGIN = 0.3;
/** In seconds: how far the view lags behind a cast that moves or grows. */
const LAG = 0.25;
/** Rapier's `EXCLUDE_DYNAMIC | EXCLUDE_SENSORS`. */
const SCENERY = 4 | 8;

const [point, other, centre, place, back] = Array.from({ length: 5 }, () => doubles(3));
const least = doubles(3);
const most = doubles(3);

/** Frames all who take part in a dialogue, from their centre and their spread. */
export class DialogCamera {
  readonly #scene: World;
  readonly #framing;
  readonly #viewpoint;
  #talk: Talk | undefined;
  /** The active camera as the dialogue began. A switch to another is the author's own shot. */
  #camera: Entity | undefined;
  #cast: readonly Actor[] = [];
  #yaw = 0;
  /** How far back the walls let it go. */
  #room = Infinity;
  /** How long a blend takes, and the time since the last picture. */
  #seconds = 0;
  #waited = 0;
  /** From 0 to 1, at a steady pace. */
  #progress = 0;
  /** Half of what `#fit` has to show from bottom to top. */
  #halfHeight = 0;

  constructor(scene: World) {
    this.#scene = scene;
    this.#framing = scene.resources.get(Framing);
    this.#viewpoint = scene.resources.get(Viewpoint);
  }

  /** Settles the angle in ticks, since a player that evades a throw walks by it. */
  tick(talk: Talk | undefined): void {
    const viewpoint = this.#viewpoint;
    const framing = this.#framing;
    if (talk !== this.#talk) this.#camera = viewpoint.camera;
    const isNew = !framing.active || talk !== this.#talk;
    this.#talk = talk;
    framing.active = talk !== undefined && this.#camera === viewpoint.camera && this.#wants(talk);
    if (!talk || !framing.active) return;
    const hasGrown = talk.staging.cast.length !== this.#cast.length;
    this.#cast = talk.staging.cast;
    this.#seconds = talk.settings.framingTime;
    if (isNew || hasGrown) this.#chooseAngle(isNew ? this.#heading() : this.#yaw);
    viewpoint.heading = this.#yaw;
  }

  wait(seconds: number): void {
    this.#waited += seconds;
  }

  draw(): void {
    const framing = this.#framing;
    const seconds = this.#waited;
    this.#waited = 0;
    if (!framing.active && this.#progress === 0) return;
    const distance = framing.active ? this.#fit(this.#yaw, ShownTransform) : NaN;
    if (distance > 0) {
      vec3.scaleAndAdd(place, centre, back, Math.min(distance, this.#room));
      // The last of the gap closes at once, so that a still scene is not drawn for ever.
      const isFar = this.#progress > 0 && vec3.distance(place, framing.position) > 1e-3;
      const share = isFar ? 1 - Math.exp(-seconds / LAG) : 1;
      vec3.lerp(framing.position, framing.position, place, share);
      vec3.lerp(framing.target, framing.target, centre, share);
      framing.height += (this.#halfHeight * 2 - framing.height) * share;
    }
    const step = this.#seconds > 0 ? seconds / this.#seconds : 1;
    const progress = Math.max(0, Math.min(1, this.#progress + (distance > 0 ? step : -step)));
    this.#progress = progress;
    framing.share = progress * progress * (3 - 2 * progress);
  }

  /** Not in first person, nor for a player who is alone. */
  #wants({ settings, staging: { cast } }: Talk): boolean {
    if (!settings.framing || settings.passive || cast.length === 0) return false;
    const player = this.#scene.storage(Avatar).get(cast[0].entity);
    return !player || (player.mode === 'third-person' && cast.length > 1);
  }

  #heading(): number {
    const { matrix } = this.#scene.resources.get(Stage).camera;
    return this.#viewpoint.camera ? this.#viewpoint.heading : Math.atan2(-matrix[2], matrix[0]);
  }

  /** Takes the best angle that no wall blocks, on the side that the view is on already. */
  #chooseAngle(heading: number): void {
    const scene = this.#scene;
    const [first, second] = this.#cast;
    const isPair = locate(point, scene, first.entity) && locate(other, scene, second?.entity);
    const line = Math.atan2(point[0] - other[0], point[2] - other[2]);
    const side = Math.sin(heading - line) < 0 ? -1 : 1;
    const isPlayer = scene.storage(Avatar).contains(first.entity);
    const angles = isPlayer ? ANGLES : ANGLES.slice(2);
    let best = -1;
    for (const yaw of isPair ? angles.map((angle) => line + angle * side) : [heading]) {
      const distance = this.#fit(yaw, WorldTransform);
      const room = this.#roomBehind(distance);
      const share = Math.min(1, room / distance);
      if (share > best) [best, this.#yaw, this.#room] = [share, yaw, room];
    }
  }

  /** Sets `centre` and `back`, and gives the distance that shows everyone. NaN if all have gone. */
  #fit(yaw: number, places: typeof WorldTransform): number {
    const sin = Math.sin(yaw);
    const cos = Math.cos(yaw);
    least.fill(Infinity);
    most.fill(-Infinity);
    for (let i = 0; i < this.#cast.length; i++) {
      const { entity, top, bottom } = this.#cast[i];
      if (!locate(point, this.#scene, entity, places)) continue;
      const across = point[0] * cos - point[2] * sin;
      const depth = point[0] * sin + point[2] * cos;
      vec3.min(least, least, vec3.set(other, across, point[1] + bottom, depth));
      vec3.max(most, most, vec3.set(other, across, point[1] + top, depth));
    }
    vec3.lerp(point, least, most, 0.5);
    vec3.set(centre, point[0] * cos + point[2] * sin, point[1], point[2] * cos - point[0] * sin);
    vec3.set(back, sin * Math.cos(PITCH), Math.sin(PITCH), cos * Math.cos(PITCH));
    const { camera, aspect } = this.#scene.resources.get(Stage);
    const halfWidth = most[0] - point[0] + SIDE_ROOM;
    this.#halfHeight = Math.max(halfWidth / aspect, most[1] - point[1] + HEAD_ROOM);
    return this.#halfHeight / Math.tan((camera.fov / 2) * RADIANS) + most[2] - point[2];
  }

  #roomBehind(distance: number): number {
    const { resources } = this.#scene;
    const world = resources.find(Simulation)?.world;
    if (!world || !(distance > 0)) return Infinity;
    const tree = resources.get(Hierarchy);
    const isWall = (collider: Collider): boolean => {
      const owner = collider.parent()?.userData as Entity | undefined;
      const isPartOf = ({ entity }: Actor): boolean =>
        owner !== undefined && tree.isWithin(entityIndex(owner), entityIndex(entity));
      return !this.#cast.some(isPartOf);
    };
    const ray = {
      origin: { x: centre[0], y: centre[1], z: centre[2] },
      dir: { x: back[0], y: back[1], z: back[2] },
    };
    // prettier-ignore
    const hit = world.castRay(
      ray as Ray, distance + WALL_MARGIN, true, SCENERY, undefined, undefined, undefined, isWall,
    );
    return hit ? Math.max(WALL_MARGIN, hit.timeOfImpact - WALL_MARGIN) : Infinity;
  }
}
