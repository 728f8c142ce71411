import {
  ActiveEvents,
  type Collider,
  ColliderDesc,
  type World as Physics,
} from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { type Entity, entityIndex } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { doubles } from '../../math/index.ts';
import type { OnOverlap, SensorShape, ShapeSettings } from './components.ts';
import type { Poses } from './poses.ts';
import { isSameList, isSameRecipe, recipeOf, solidFor } from './recipes.ts';
import type { Recipe } from './shapes.ts';

interface SensorHost {
  readonly world: Physics;
  readonly poses: Poses;
  readonly sensors: Map<number, OnOverlap>;
}

const offset = doubles(3);
const turn = doubles(4);

/** A collider with no body, which only notices others. */
export class LinkedSensor implements SensorShape {
  readonly #scene: World;
  readonly #entity: Entity;
  readonly #simulation: SensorHost;
  readonly #onOverlap: OnOverlap;
  #collider: Collider | undefined;
  #recipe: Recipe | undefined;
  #centre: readonly number[] = [0, 0, 0];

  constructor(scene: World, simulation: SensorHost, entity: Entity, onOverlap: OnOverlap) {
    this.#scene = scene;
    this.#simulation = simulation;
    this.#entity = entity;
    this.#onOverlap = onOverlap;
  }

  fit(settings: ShapeSettings): Collider | undefined {
    const { world, poses, sensors } = this.#simulation;
    const index = entityIndex(this.#entity);
    if (!poses.read(index)) return this.#collider;
    const recipe = recipeOf(this.#scene, index, false, poses.stretch, settings);
    if (isSameRecipe(recipe, this.#recipe)) return this.#collider;
    this.#recipe = recipe;
    const solid = solidFor(this.#scene, this.#entity, recipe);
    this.#collider?.setEnabled(solid !== undefined);
    if (!solid) return this.#collider;
    this.#centre = solid.position;
    this.#collider?.setShape(solid.shape);
    this.#collider ??= world.createCollider(
      new ColliderDesc(solid.shape).setSensor(true).setActiveEvents(ActiveEvents.COLLISION_EVENTS),
    );
    sensors.set(this.#collider.handle, this.#onOverlap);
    this.follow();
    return this.#collider;
  }

  follow(): boolean {
    const { poses } = this.#simulation;
    if (!poses.read(entityIndex(this.#entity))) return true;
    const { position, rotation, stretch } = poses;
    turn[0] = rotation.x;
    turn[1] = rotation.y;
    turn[2] = rotation.z;
    turn[3] = rotation.w;
    vec3.transformQuat(offset, this.#centre, turn);
    position.x += offset[0];
    position.y += offset[1];
    position.z += offset[2];
    this.#collider?.setTranslation(position);
    this.#collider?.setRotation(rotation);
    return isSameList(this.#recipe?.stretch ?? null, stretch);
  }

  remove(): void {
    if (!this.#collider) return;
    this.#simulation.sensors.delete(this.#collider.handle);
    this.#simulation.world.removeCollider(this.#collider, false);
  }
}
