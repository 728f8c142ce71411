import {
  Capsule,
  type Collider,
  QueryFilterFlags,
  type World as Physics,
} from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex, Hierarchy, join, TICKS_PER_SECOND } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { CharacterBody, PhysicsHandles } from './components.ts';
import type { Collision } from './intents.ts';
import { copyVector, entityOf, fromVector, scratchVector, UNTURNED } from './vectors.ts';

/** A character stays up to 2 cm clear of what it meets, so Rapier never sees it touch. */
const REACH = 0.03;
/** In m/s. A faster move is a teleport. */
const FASTEST = 100;

/** What one character touches, and the last tick in which it did. */
class Touches {
  readonly others: Entity[] = [];
  readonly ticks: number[] = [];
  readonly position = { x: NaN, y: NaN, z: NaN };
  /** Over the tick before this one, since a bump cuts a tick's move short. */
  readonly velocity = scratchVector();
}

const here = scratchVector();

/** Finds what characters run into, land on and are hit by. */
export class CharacterContacts {
  readonly #scene: World;
  readonly #world: Physics;
  readonly #tell: (collision: Collision) => void;
  readonly #characters;
  readonly #touches = new WeakMap<Collider, Touches>();
  readonly #padded = new Capsule(0.5, 0.5);
  readonly #nearby: Collider[] = [];
  #nearbyCount = 0;
  #tick = 0;

  constructor(scene: World, world: Physics, tell: (collision: Collision) => void) {
    this.#scene = scene;
    this.#world = world;
    this.#tell = tell;
    this.#characters = join(scene.storage(CharacterBody), scene.storage(PhysicsHandles));
  }

  /** Notes a contact that Rapier has found. False if a character is known to touch the other. */
  isNews(a: Entity, b: Entity): boolean {
    const characters = this.#scene.storage(CharacterBody);
    const [character, other] = characters.contains(a) ? [a, b] : [b, a];
    if (!characters.contains(character)) return true;
    const capsule = this.#scene.storage(PhysicsHandles).get(character)?.colliders[0];
    const touches = capsule && this.#touches.get(capsule);
    return !touches || this.#touch(touches, other);
  }

  update(): void {
    const { count, indices } = this.#characters.read();
    for (let i = 0; i < count; i++) {
      const capsule = this.#scene.storage(PhysicsHandles).getByIndex(indices[i])?.colliders[0];
      if (capsule) this.#feel(this.#scene.entityAt(indices[i]), capsule);
    }
    this.#tick++;
  }

  #feel(character: Entity, capsule: Collider): void {
    let touches = this.#touches.get(capsule);
    if (!touches) this.#touches.set(capsule, (touches = new Touches()));
    const padded = this.#padded;
    const { radius, halfHeight } = capsule.shape as Capsule;
    padded.radius = radius + REACH;
    padded.halfHeight = halfHeight;
    capsule.translation(here);
    this.#nearbyCount = 0;
    const { broadPhase, narrowPhase, bodies, colliders } = this.#world;
    // The world's own method makes two closures at each call, which the `steady` benchmark lists.
    // prettier-ignore
    broadPhase.intersectionsWithShape(
      narrowPhase, bodies, colliders, here, UNTURNED, padded, this.#note,
      QueryFilterFlags.EXCLUDE_SENSORS, capsule.collisionGroups(), capsule.handle,
    );
    const tree = this.#scene.resources.get(Hierarchy);
    for (let i = 0; i < this.#nearbyCount; i++) {
      const other = entityOf(this.#nearby[i]);
      if (!other || tree.isWithin(entityIndex(other), entityIndex(character))) continue;
      if (this.#touch(touches, other)) {
        this.#bump(character, capsule, other, this.#nearby[i], touches);
      }
    }
    const { others, ticks, position, velocity } = touches;
    for (let i = others.length - 1; i >= 0; i--) {
      // A short gap is the same touch, as when it walks a crate along.
      if (this.#tick - ticks[i] < 6) continue;
      others.splice(i, 1);
      ticks.splice(i, 1);
    }
    velocity.x = (here.x - position.x) * TICKS_PER_SECOND;
    velocity.y = (here.y - position.y) * TICKS_PER_SECOND;
    velocity.z = (here.z - position.z) * TICKS_PER_SECOND;
    copyVector(position, here);
  }

  readonly #note = (handle: number): boolean => {
    this.#nearby[this.#nearbyCount++] = this.#world.getCollider(handle);
    return true;
  };

  /** Tells whether the touch is new. */
  #touch({ others, ticks }: Touches, other: Entity): boolean {
    const at = others.indexOf(other);
    ticks[at < 0 ? others.push(other) - 1 : at] = this.#tick;
    return at < 0;
  }

  #bump(first: Entity, capsule: Collider, second: Entity, met: Collider, touches: Touches): void {
    const contact = capsule.contactCollider(met, 2 * REACH);
    const normal = fromVector(contact?.normal2 ?? { x: 0, y: 1, z: 0 });
    const { x, y, z } = touches.velocity;
    const closing = -(x * normal[0] + y * normal[1] + z * normal[2]);
    const body = met.parent();
    const own = this.#scene.storage(CharacterBody).get(first)?.mass ?? 0;
    const mass = 1 / (1 / own + (body?.isDynamic() ? body.invMass() : 0));
    const impulse = closing > 0 && closing < FASTEST ? closing * mass : 0;
    this.#tell({ first, second, point: fromVector(contact?.point2 ?? here), normal, impulse });
  }
}
