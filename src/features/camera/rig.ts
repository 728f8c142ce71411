import { vec3 } from 'gl-matrix';
import {
  type Entity,
  entityIndex,
  Markup,
  Reference,
  TICK,
  Transform,
  WorldTransform,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { clamp, doubles, RADIANS } from '../../math/index.ts';
import { Input, STICK_LOOK_PIXELS } from '../input/components.ts';
import { CameraOrbit, type CameraSettings, type OrbitState } from './components.ts';
import { type Angles, Placement } from './placement.ts';
import { carrierOf, LookAtTarget } from './targets.ts';
import { Walls } from './walls.ts';

const MAX_PITCH = 85 * RADIANS;
const USUAL_PITCH = -20 * RADIANS;
const USUAL_DISTANCE = 6;
/** In seconds: how slowly it backs off again once a wall has gone. */
const RECOVERY = 0.25;
const FLYING_SPRINT = 3;
const ORIGIN = [0, 0, 0];

const [pivot, place, way] = Array.from({ length: 3 }, () => doubles(3));

/** The share of a gap that is closed in a tick. The last of it closes at once, to come to rest. */
const closing = (gap: number, lag: number): number =>
  lag > 0 && gap > 1e-4 ? 1 - Math.exp(-TICK / lag) : 1;

/** The +Z of something with these angles. */
function backOf({ yaw, pitch }: Angles): number[] {
  const level = Math.cos(pitch);
  way[0] = Math.sin(yaw) * level;
  way[1] = -Math.sin(pitch);
  way[2] = Math.cos(yaw) * level;
  return way;
}

/** Moves one camera that follows, orbits or flies, tick by tick. */
export class CameraRig {
  readonly #scene: World;
  readonly #camera: Entity;
  readonly #index: number;
  readonly #placement: Placement;
  readonly #walls: Walls;
  readonly #reference: Reference;
  readonly #lookAt: LookAtTarget;
  #followed: Entity | undefined;
  /** Any other has come from a save. */
  #orbit: OrbitState | undefined;

  constructor(scene: World, camera: Entity) {
    this.#scene = scene;
    this.#camera = camera;
    this.#index = entityIndex(camera);
    this.#placement = new Placement(scene);
    this.#walls = new Walls(scene);
    this.#reference = new Reference(scene.resources.get(Markup), 'follow');
    this.#lookAt = new LookAtTarget(scene, WorldTransform);
  }

  /** Takes in what was done between ticks: a teleport, a new `rotation`, a restored save. */
  prepare(settings: CameraSettings): void {
    const orbits = this.#scene.storage(CameraOrbit);
    if (settings.mode === 'fly') return void orbits.remove(this.#camera);
    const followed = this.#followed;
    if (!this.#findPivot(settings)) return;
    const placement = this.#placement;
    if (!orbits.contains(this.#camera)) orbits.insert(this.#camera, this.#begin());
    const orbit = orbits.get(this.#camera);
    if (!orbit) return;
    if (orbit === this.#orbit && placement.read(this.#index)) {
      const turn = Math.abs(Math.sin((placement.yaw - orbit.yaw) / 2));
      if (turn + Math.abs(placement.pitch - orbit.pitch) > 1e-5) {
        orbit.yaw = placement.yaw;
        orbit.pitch = placement.pitch;
      }
    }
    this.#orbit = orbit;
    // It jumps with what it follows, but glides to something else.
    if (followed === this.#followed) {
      vec3.add(orbit.focus, orbit.focus, vec3.subtract(way, pivot, orbit.pivot));
    }
    vec3.copy(orbit.pivot, pivot);
    this.#place(settings, orbit, false);
  }

  tick(settings: CameraSettings, isActive: boolean): void {
    if (settings.mode === 'fly') return isActive ? this.#fly(settings) : undefined;
    const orbit = this.#orbit;
    if (!orbit || !this.#findPivot(settings)) return;
    if (isActive && settings.mode !== 'fixed') this.#turn(orbit, settings);
    const { wheel } = this.#scene.resources.get(Input).pointer;
    if (isActive && settings.mode !== 'fixed' && wheel) {
      const distance = settings.distance ?? orbit.reach;
      const least = Math.min(1, settings.minDistance / distance);
      const most = Math.max(1, settings.maxDistance / distance);
      orbit.zoom = clamp(orbit.zoom * Math.exp(wheel * 0.001), least, most);
    }
    const { focus } = orbit;
    const share = closing(vec3.distance(focus, pivot), settings.smoothing);
    for (let i = 0; i < 3; i++) focus[i] += (pivot[i] - focus[i]) * share;
    vec3.copy(orbit.pivot, pivot);
    this.#place(settings, orbit, true);
  }

  /** Sets `pivot`. False while there is nothing to go round. */
  #findPivot({ follow, offset }: CameraSettings): boolean {
    const scene = this.#scene;
    const camera = this.#camera;
    const followed = follow ? this.#reference.resolve(follow, camera) : carrierOf(scene, camera);
    this.#followed = followed;
    if (!followed) return !follow && !!vec3.copy(pivot, this.#lookAt.of(camera) ?? ORIGIN);
    if (!scene.storage(Transform).contains(followed)) return false;
    if (!this.#placement.read(entityIndex(followed))) return false;
    vec3.add(pivot, this.#placement.position, offset);
    return true;
  }

  /** It starts from its `position`, or else as its `rotation` says, or else behind and above. */
  #begin(): OrbitState {
    const placement = this.#placement;
    const own = this.#scene.storage(Transform).get(this.#camera);
    let [yaw, pitch, reach] = [this.#followed ? placement.yaw : 0, USUAL_PITCH, USUAL_DISTANCE];
    const isUsable = placement.read(this.#index);
    const [x, y, z] = vec3.subtract(way, placement.position, pivot);
    if (isUsable && own?.position.some(Boolean) && Math.hypot(x, y, z) > 0.1) {
      [yaw, pitch, reach] = [
        Math.atan2(x, z),
        Math.atan2(-y, Math.hypot(x, z)),
        Math.hypot(x, y, z),
      ];
    } else if (isUsable && own?.rotation[3] !== 1) {
      ({ yaw, pitch } = placement);
    }
    return { yaw, pitch, reach, zoom: 1, room: 1, pivot: [...pivot], focus: [...pivot] };
  }

  #turn(angles: Angles, { lookSpeed }: CameraSettings): void {
    const { drag, look } = this.#scene.resources.get(Input);
    const rate = lookSpeed * RADIANS;
    const tilt = (drag.y + look.y * STICK_LOOK_PIXELS) * rate;
    angles.yaw -= (drag.x + look.x * STICK_LOOK_PIXELS) * rate;
    if (tilt) angles.pitch = clamp(angles.pitch + tilt, -MAX_PITCH, MAX_PITCH);
  }

  /** Only ticks look for walls, so that the number of frames between them changes nothing. */
  #place(settings: CameraSettings, orbit: OrbitState, isTick: boolean): void {
    // Coming nearer changes nothing in an orthographic picture, which zooms by its height.
    const isFlat = settings.projection === 'orthographic';
    const zoom = isFlat ? 1 : orbit.zoom;
    const distance = settings.distance === null ? orbit.reach * zoom : settings.distance * zoom;
    const back = backOf(orbit);
    for (let i = 0; i < 3; i++) place[i] = orbit.focus[i] + back[i] * distance;
    if (isTick) {
      const room = this.#followed && !isFlat ? this.#walls.room(this.#followed, pivot, place) : 1;
      orbit.room += (room - orbit.room) * closing(room - orbit.room, RECOVERY);
    }
    for (let i = 0; i < 3; i++) place[i] = pivot[i] + (place[i] - pivot[i]) * orbit.room;
    this.#placement.write(this.#index, place, orbit);
  }

  #fly(settings: CameraSettings): void {
    const input = this.#scene.resources.get(Input);
    const placement = this.#placement;
    if (!placement.read(this.#index)) return;
    this.#turn(placement, settings);
    const { position, yaw } = placement;
    const step = settings.speed * TICK * (input.action('sprint').down ? FLYING_SPRINT : 1);
    vec3.scaleAndAdd(position, position, backOf(placement), -input.move.y * step);
    position[0] += Math.cos(yaw) * input.move.x * step;
    position[1] += (input.action('jump').value - input.action('roll').value) * step;
    position[2] -= Math.sin(yaw) * input.move.x * step;
    placement.write(this.#index, position, placement);
  }
}
