import {
  ActiveEvents,
  CoefficientCombineRule,
  type Collider,
  ColliderDesc,
  type World as Physics,
  type RigidBody,
  ShapeType,
} from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import type { Entity, StoredOf } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Body } from './components.ts';
import { isSameRecipe, solidFor } from './recipes.ts';
import { retire } from './retire.ts';
import type { Recipe, Solid } from './shapes.ts';
import { toVector, UNTURNED } from './vectors.ts';

/** In kg/m³. Things in games are mostly hollow: this makes a barrel some 25 kg. */
const DENSITY = 100;

const boxOf = ({ bounds }: Solid): number[] => bounds.size.map((extent) => Math.max(extent, 0.01));

/** One entity's collider, on its own body or on one around it. */
export class LinkedCollider {
  readonly entity: Entity;
  collider: Collider | undefined = undefined;
  recipe: Recipe | undefined = undefined;
  volume = 0;
  /** Where its entity is, as the body sees it. Call `place` after a change. */
  readonly position = [0, 0, 0];
  readonly rotation = [0, 0, 0, 1];
  readonly #world: Physics;
  readonly #rigidBody: RigidBody;
  #solid: Solid | undefined;

  constructor(world: Physics, rigidBody: RigidBody, entity: Entity) {
    this.#world = world;
    this.#rigidBody = rigidBody;
    this.entity = entity;
  }

  /** Tells whether that has changed it. With no recipe, it has no collider. */
  fit(scene: World, recipe: Recipe | undefined): boolean {
    if (isSameRecipe(recipe, this.recipe)) return false;
    this.recipe = recipe;
    const solid = (this.#solid = solidFor(scene, this.entity, recipe));
    if (!solid) {
      if (this.collider) this.#world.removeCollider(this.collider, true);
      if (this.collider) retire(this.collider);
      this.collider = undefined;
      this.volume = 0;
      return true;
    }
    this.collider?.setShape(solid.shape);
    this.place();
    this.collider ??= this.#world.createCollider(
      Object.assign(new ColliderDesc(solid.shape), this.#poseOf(solid)).setActiveEvents(
        ActiveEvents.COLLISION_EVENTS,
      ),
      this.#rigidBody,
    );
    // Triangles need not enclose a volume, so they weigh as their box does.
    const [x, y, z] = boxOf(solid);
    this.volume = solid.shape.type === ShapeType.TriMesh ? x * y * z : this.collider.volume();
    return true;
  }

  place(): void {
    if (!this.collider || !this.#solid) return;
    const { translation, rotation } = this.#poseOf(this.#solid);
    this.collider.setTranslationWrtParent(translation);
    this.collider.setRotationWrtParent(rotation);
  }

  /** `share` is how much of the body's volume is its own. */
  configure({ friction, restitution, mass }: StoredOf<typeof Body.fields>, share: number): void {
    const { collider } = this;
    const solid = this.#solid;
    if (!collider || !solid) return;
    const { Min, Max, Average } = CoefficientCombineRule;
    // Ice should be slippery, and a ball bouncy, whatever it meets.
    const usual = Body.fields.friction.default;
    collider.setFrictionCombineRule(friction < usual ? Min : friction > usual ? Max : Average);
    collider.setFriction(friction);
    collider.setRestitutionCombineRule(Max);
    collider.setRestitution(restitution);
    if (solid.shape.type !== ShapeType.TriMesh) {
      return mass === null ? collider.setDensity(DENSITY) : collider.setMass(mass * share);
    }
    const [x, y, z] = boxOf(solid);
    const own = mass === null ? this.volume * DENSITY : mass * share;
    const inertia = [y * y + z * z, x * x + z * z, x * x + y * y].map((sum) => (own * sum) / 12);
    collider.setMassProperties(own, toVector(solid.bounds.centre), toVector(inertia), UNTURNED);
  }

  #poseOf(solid: Solid): Pick<ColliderDesc, 'translation' | 'rotation'> {
    const { position, rotation } = this;
    const centre = [0, 0, 0];
    vec3.add(centre, vec3.transformQuat(centre, solid.position, rotation), position);
    return { translation: toVector(centre), rotation: { ...toVector(rotation), w: rotation[3] } };
  }
}
