import { vec3 } from 'gl-matrix';
import { type Entity, entityIndex, TICKS_PER_SECOND, Transform } from '../../core.ts';
import { component, flags, type World } from '../../ecs/index.ts';
import { doubles } from '../../math/index.ts';
import { Input } from '../input/components.ts';
import { Mesh } from '../mesh/components.ts';
import { type Actor, locate, playerOf } from './cast.ts';
import type { DialogSettings } from './components.ts';

export const PARRY_COLORS = { left: '#5fd4ff', up: '#ffd54f', right: '#ff8fc7' };
export type ParryAction = keyof typeof PARRY_COLORS;
export const PARRY_ACTIONS = Object.keys(PARRY_COLORS) as ParryAction[];
export type ParryOutcome = 'parried' | 'hit' | 'evaded';

/** A save holds a projectile like any entity. This tells it apart, since it is thrown anew. */
export const Projectile = component('parry-projectile', flags());

const SIZE = 0.3;
/** In metres: how far before the thrower it appears, and where it flies to if there is no player. */
const ARM = 0.5;
const STAND_IN = [0, 0, 4];

const gap = doubles(3);

/** One projectile, from its thrower's hand to its outcome. */
export class Parry {
  readonly action: ParryAction;
  readonly entity: Entity;
  /** Whether the right action would parry it now. */
  isInReach = false;
  outcome: ParryOutcome | undefined;
  readonly #scene: World;
  readonly #actionName: string;
  readonly #player: Entity | undefined;
  readonly #position = doubles(3);
  readonly #target = doubles(3);
  readonly #way = doubles(3);
  /** How far it still is from the point that it was aimed at. Undefined until it is thrown. */
  #left: number | undefined;

  constructor(scene: World, action: ParryAction, thrower: Actor) {
    this.#scene = scene;
    this.action = action;
    this.#actionName = `parry-${action}`;
    this.#player = playerOf(scene);
    const position = this.#position;
    locate(position, scene, thrower.entity);
    position[1] += thrower.bottom + (thrower.top - thrower.bottom) * 0.65;
    if (!locate(this.#target, scene, this.#player)) vec3.add(this.#target, position, STAND_IN);
    vec3.scaleAndAdd(position, position, this.#way, Math.min(ARM, this.#aim() / 4));
    const look = { shape: 'sphere', size: `${SIZE}`, color: PARRY_COLORS[action], unlit: true };
    const entity = (this.entity = scene.create());
    scene.storage(Transform).insert(entity, Transform.create({ position: position.join(' ') }));
    scene.storage(Mesh).insert(entity, Mesh.create(look));
    scene.storage(Projectile).insert(entity, true);
  }

  /** Flies for one tick, straight at where the player was when it set off. */
  tick({ parrySpeed, parryRadius, hitRadius }: DialogSettings): ParryOutcome | undefined {
    const scene = this.#scene;
    const position = this.#position;
    const target = this.#target;
    locate(target, scene, this.#player);
    this.#left ??= this.#aim();
    const isPressed = scene.resources.get(Input).action(this.#actionName).pressed;
    if (isPressed && vec3.distance(position, target) <= parryRadius) return 'parried';

    // The nearest point of this tick's stretch, so that a fast one cannot pass through.
    const stretch = parrySpeed / TICKS_PER_SECOND;
    const along = vec3.dot(vec3.subtract(gap, target, position), this.#way);
    vec3.scaleAndAdd(gap, gap, this.#way, -Math.max(0, Math.min(stretch, along)));
    if (vec3.length(gap) <= hitRadius) return 'hit';

    vec3.scaleAndAdd(position, position, this.#way, stretch);
    this.#left -= stretch;
    this.isInReach = vec3.distance(position, target) <= parryRadius;
    const transforms = scene.storage(Transform);
    if (transforms.contains(this.entity)) {
      transforms.columns.position.set(position, entityIndex(this.entity) * 3);
      transforms.markModified(entityIndex(this.entity));
    }
    return this.#left < -Math.max(parryRadius, hitRadius) ? 'evaded' : undefined;
  }

  remove(): void {
    this.#scene.delete(this.entity);
  }

  /** Points it at the target, and gives the distance. */
  #aim(): number {
    const distance = vec3.length(vec3.subtract(this.#way, this.#target, this.#position));
    vec3.normalize(this.#way, this.#way);
    return distance;
  }
}
