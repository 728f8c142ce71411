import type { Collider as RapierCollider, RigidBody, World } from '@dimforge/rapier3d-compat';
import {
  declareComponent,
  defineSceneExtension,
  type Entity,
  field,
  type Heightmap,
  type StoredOf,
} from '../../core.ts';
import { component, hashMap, resource } from '../../ecs/index.ts';
import type { Caster } from './cast-types.ts';
import type { Poses } from './poses.ts';

/** Puts an entity under physics. */
export const Body = declareComponent({
  name: 'body',
  help: 'Makes an entity solid, with a collider from its geometry unless it has its own.',
  explicit: true,
  fields: {
    type: field.choice(['dynamic', 'fixed', 'kinematic'], {
      help: 'Physics moves a dynamic body, you move a kinematic one, and a fixed one stays.',
    }),
    mass: field.optional(
      field.number({ min: 0.001, unit: 'kg', help: 'By default, 100 kg for each cubic metre.' }),
      'auto',
    ),
    friction: field.number({ default: 0.5, min: 0, max: 10, help: '0 for ice, 1 for rubber.' }),
    restitution: field.number({ min: 0, max: 1, help: 'The share of speed that a bounce keeps.' }),
    velocity: field.vector({ unit: 'm/s', help: 'The velocity that it starts with.' }),
    angularVelocity: field.vector({ unit: '°/s', help: 'The spin that it starts with.' }),
    linearDamping: field.number({ min: 0, unit: '1/s', help: 'How fast it loses speed.' }),
    angularDamping: field.number({
      default: 0.1,
      min: 0,
      unit: '1/s',
      help: 'How fast it loses spin.',
    }),
    lockRotation: field.flag({ help: 'Physics never turns it.' }),
    lockRotationX: field.flag({ help: 'Physics never turns it about the scene’s x axis.' }),
    lockRotationY: field.flag({ help: 'Physics never turns it about the scene’s y axis.' }),
    lockRotationZ: field.flag({ help: 'Physics never turns it about the scene’s z axis.' }),
    neverSleep: field.flag({ help: 'Keeps simulating it after it has come to rest.' }),
  },
});

/** The shape that an entity collides with. */
export const Collider = declareComponent({
  name: 'collider',
  help: 'The shape that an entity collides by. With no `body`, it joins the one around it, or is fixed.',
  fields: {
    shape: field.choice(['auto', 'box', 'sphere', 'capsule', 'cylinder', 'cone', 'hull', 'mesh'], {
      help: '`hull` wraps the geometry, `mesh` is its triangles, and `auto` suits the entity.',
    }),
    size: field.optional(
      field.vector({
        min: 0,
        uniform: true,
        unit: 'm',
        help: 'The full extent on x, y and z. By default, that of the geometry.',
      }),
      'auto',
    ),
    offset: field.optional(
      field.vector({ unit: 'm', help: 'Where its centre is. By default, at the geometry’s.' }),
      'auto',
    ),
    group: field.text({ help: 'A name that other colliders can ignore, and casts can look for.' }),
    ignores: field.list(field.text(), {
      help: 'The groups that it passes through. `default` and `player` are built in.',
    }),
  },
});

/** A capsule's measures, before its entity's scale. */
export interface CharacterShape {
  readonly height: number;
  readonly radius: number;
  readonly mass: number;
}

/**
 * On an entity that moves a capsule of its own, as a player does. It gets no body from `Body` or
 * `Collider`. Once the capsule is in its `PhysicsHandles`, casts find it and its touches are told.
 */
export const CharacterBody = component('character-body', hashMap<CharacterShape>(), {
  transient: true,
});

export interface HeightfieldShape {
  readonly heightmap: Heightmap;
  /** Before the entity's scale. */
  readonly size: readonly number[];
}

/** Makes an entity solid ground, whatever its `Collider`. Null while the samples load. */
export const HeightfieldCollider = component(
  'heightfield-collider',
  hashMap<HeightfieldShape | null>(),
  { transient: true },
);

/** Rapier's collision groups of a player: in the second group, and meeting all. */
export const PLAYER_GROUPS = 0x0002ffff;

export const Gravity = defineSceneExtension({
  name: 'gravity',
  help: 'What makes bodies and players fall.',
  fields: {
    acceleration: field.vector({
      default: [0, -9.81, 0],
      min: -10000,
      max: 10000,
      unit: 'm/s²',
      help: 'The pull on bodies.',
    }),
  },
});

/** An entity's objects in Rapier, for scripts. */
export const PhysicsHandles = component(
  'physics-handles',
  hashMap<{ readonly rigidBody: RigidBody; readonly colliders: readonly RapierCollider[] }>(),
  { transient: true },
);

/** In the scene's space. A force or a torque acts for one tick, and a spin is in °/s. */
export interface Push {
  readonly type: 'impulse' | 'force' | 'torque' | 'velocity' | 'angularVelocity';
  readonly vector: readonly number[];
  readonly point?: readonly number[];
}

export type ShapeSettings = Pick<StoredOf<typeof Collider.fields>, 'shape' | 'size' | 'offset'>;

/** A collider has come into a sensor, and belongs to `other`, or else has left it. */
export type OnOverlap = (handle: number, other: Entity | undefined) => void;

export interface SensorShape {
  /** Gives it a shape, scaled as its entity is. */
  fit(settings: ShapeSettings): RapierCollider | undefined;
  /** Moves it to its entity. False if the scale has changed, so that it needs fitting. */
  follow(): boolean;
  remove(): void;
}

/** An upright cylinder around a point of the scene. */
export type Post = Readonly<Record<'x' | 'y' | 'z' | 'height' | 'radius', number>>;

export interface SceneSimulation {
  /** Each body's `userData` is its entity. */
  readonly world: World;
  readonly poses: Poses;
  readonly caster: Caster;
  /** Gives bodies to the entities that have changed since the last call. */
  update(): void;
  /** Removes a body and its colliders, so that scripts which still hold them can do no harm. */
  remove(rigidBody: RigidBody): void;
  /** False if the entity has yet to get its body. */
  push(entity: Entity, push: Push): boolean;
  /** Adds a fixed body that counts as part of an entity. The caller removes it. */
  addPosts(entity: Entity, posts: readonly Post[]): RigidBody;
  createSensor(entity: Entity, onOverlap: OnOverlap): SensorShape;
}

/** Present once a scene's physics has started. */
export const Simulation = resource<SceneSimulation>('simulation', undefined, { transient: true });

/** Ray and shape casts. They find nothing in a scene that has no physics. */
export const Casts = resource<Caster>(
  'casts',
  ({ resources }) => ({
    raycast: (...cast) => resources.find(Simulation)?.caster.raycast(...cast) ?? null,
    shapecast: (...cast) => resources.find(Simulation)?.caster.shapecast(...cast) ?? null,
  }),
  { transient: true },
);
