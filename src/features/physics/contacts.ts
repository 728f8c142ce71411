import {
  type Collider,
  EventQueue,
  type TempContactManifold,
  type World as Physics,
} from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, Events, Markup, type Vector3 } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { CharacterContacts } from './character-contacts.ts';
import type { OnOverlap } from './components.ts';
import { HEIGHTFIELD_REACH, isHeightfield } from './heightfield.ts';
import { type Collision, Collisions } from './intents.ts';
import { entityOf, fromVector } from './vectors.ts';

const MOST_ENTITIES = 2 ** 23;
const scratch = { x: 0, y: 0, z: 0 };

/** Turns what Rapier noticed in a step into events and intents, once the step is over. */
export class Contacts {
  readonly queue = new EventQueue(true);
  readonly #scene: World;
  readonly #world: Physics;
  readonly #sensors: ReadonlyMap<number, OnOverlap>;
  readonly #characters: CharacterContacts;
  /** Two handles, and 1 for a start, for each event. */
  readonly #noted: number[] = [];
  /** The pairs of bodies told of in this tick, since a compound may touch with many parts. */
  readonly #told = new Set<number>();
  readonly #sum = { point: [0, 0, 0], points: 0, normal: [0, 0, 0] as Vector3, impulse: 0 };

  constructor(scene: World, world: Physics, sensors: ReadonlyMap<number, OnOverlap>) {
    this.#scene = scene;
    this.#world = world;
    this.#sensors = sensors;
    this.#characters = new CharacterContacts(scene, world, (collision) => this.#tell(collision));
  }

  report(): void {
    const noted = this.#noted;
    this.queue.drainCollisionEvents(this.#note);
    for (let i = 0; i < noted.length; i += 3) this.#take(noted[i], noted[i + 1], noted[i + 2] > 0);
    this.#characters.update();
    if (noted.length === 0) return;
    noted.length = 0;
    this.#told.clear();
  }

  readonly #note = (a: number, b: number, started: boolean): void => {
    this.#noted.push(a, b, started ? 1 : 0);
  };

  #take(a: number, b: number, started: boolean): void {
    const [one, two] = started ? [this.#world.getCollider(a), this.#world.getCollider(b)] : [];
    const first = entityOf(one);
    const second = entityOf(two);
    this.#sensors.get(a)?.(b, second);
    this.#sensors.get(b)?.(a, first);
    if (!one || !two || !first || !second || one.isSensor() || two.isSensor()) return;
    const [i, j] = [entityIndex(first), entityIndex(second)];
    const pair = Math.min(i, j) * MOST_ENTITIES + Math.max(i, j);
    if (this.#told.has(pair) || !this.#characters.isNews(first, second)) return;
    this.#told.add(pair);
    this.#tell({ first, second, ...this.#measure(one, two) });
  }

  #measure(one: Collider, two: Collider): Omit<Collision, 'first' | 'second'> {
    const sum = this.#sum;
    sum.point.fill(0);
    sum.normal = [0, 0, 0];
    sum.points = sum.impulse = 0;
    this.#world.contactPair(one, two, this.#addManifold);
    const { point, points, normal, impulse } = sum;
    if (points > 0) {
      return { point: [point[0] / points, point[1] / points, point[2] / points], normal, impulse };
    }
    // They have parted again within the step.
    const reach = isHeightfield(one) || isHeightfield(two) ? HEIGHTFIELD_REACH : Infinity;
    const nearest = one.contactCollider(two, reach);
    return {
      point: fromVector(nearest?.point2 ?? (isHeightfield(one) ? two : one).translation()),
      normal: nearest ? fromVector(nearest.normal2) : [0, 1, 0],
      impulse,
    };
  }

  readonly #addManifold = (manifold: TempContactManifold, flipped: boolean): void => {
    const sum = this.#sum;
    const count = manifold.numSolverContacts();
    if (count > 0) sum.normal = fromVector(manifold.normal(scratch), flipped ? 1 : -1);
    for (let i = 0; i < count; i++) {
      if (!manifold.solverContactPoint(i, scratch)) continue;
      sum.point[0] += scratch.x;
      sum.point[1] += scratch.y;
      sum.point[2] += scratch.z;
      sum.points++;
    }
    for (let i = manifold.numContacts(); i-- > 0;) sum.impulse += manifold.contactImpulse(i);
  };

  #tell(collision: Collision): void {
    const { first, second, normal } = collision;
    this.#scene.intents(Collisions).send(collision);
    this.#raise(first, second, collision, [...normal]);
    this.#raise(second, first, collision, [0 - normal[0], 0 - normal[1], 0 - normal[2]]);
  }

  #raise(entity: Entity, other: Entity, { point, impulse }: Collision, normal: Vector3): void {
    const { resources } = this.#scene;
    const markup = resources.get(Markup);
    if (!markup.elementOf(entity)) return;
    const detail = { other: markup.elementOf(other) ?? null, point: [...point], normal, impulse };
    resources.get(Events).emit('collide', entity, detail);
  }
}
