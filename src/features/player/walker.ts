import type { CharacterCollision, Vector } from '@dimforge/rapier3d-compat';
import { TICK } from '../../core.ts';
import { RADIANS } from '../../math/index.ts';
import type { Capsule } from './capsule.ts';
import type { Settings } from './components.ts';
import { Footing } from './footing.ts';
import { push } from './push.ts';
import { Ride } from './ride.ts';
import { copyVector, SKIN, vector } from './space.ts';

const TERMINAL_SPEED = 55;
const TICKS_UNTIL_WEDGED = 10;

interface Conditions {
  readonly settings: Settings;
  readonly gravity: number;
}

const start = vector();
const blocked = vector();

/** Walks, jumps and falls. It knows nothing of keys or cameras. */
export class Walker {
  readonly ride = new Ride();
  readonly #capsule: Capsule;
  readonly #footing: Footing;
  #isGrounded = false;
  /** For how many ticks a fall has got nowhere. */
  #stalledTicks = 0;
  #isNewlyPlaced = true;
  #maxSlope = NaN;

  constructor(capsule: Capsule) {
    this.#capsule = capsule;
    this.#footing = new Footing(capsule);
  }

  /** Call when something else has moved the capsule. */
  displace(isTeleport: boolean): void {
    this.ride.leave();
    if (!isTeleport) return;
    this.#isNewlyPlaced = true;
    this.#isGrounded = false;
  }

  get isGrounded(): boolean {
    return this.#isGrounded;
  }

  get canJump(): boolean {
    return this.#isGrounded || this.#isWedged;
  }

  /** Begins a tick: goes with its platform, and gets out of what has moved into it. */
  settle(settings: Settings): void {
    const capsule = this.#capsule;
    if (settings.maxSlope !== this.#maxSlope) this.#setMaxSlope(settings.maxSlope);
    if (this.#isNewlyPlaced) this.#standUp();
    this.ride.carry(capsule);
    capsule.escape();
  }

  /** Moves for a tick, and leaves in `velocity.y` what gravity, floors and ceilings make of it. */
  move(velocity: Vector, now: Conditions): void {
    const capsule = this.#capsule;
    const footing = this.#footing;
    if (velocity.y > 0 || now.gravity > 0) this.#isGrounded = false;
    if (this.#isGrounded) this.#walk(velocity, now.settings);
    else this.#fly(velocity, now);

    if (this.#isGrounded) {
      velocity.y = this.#stalledTicks = 0;
      // Rounding must not count as movement, or a still scene would be drawn for ever.
      if (Math.abs(capsule.position.y - footing.restY) > 2e-4) capsule.position.y = footing.restY;
    }
    this.ride.board(capsule, this.#isGrounded ? footing.collider?.parent() : undefined);
  }

  /** Held up by slopes that are each too steep. A jump is the only way out. */
  get #isWedged(): boolean {
    return this.#stalledTicks >= TICKS_UNTIL_WEDGED;
  }

  #setMaxSlope(degrees: number): void {
    const radians = degrees * RADIANS + 0.002;
    this.#maxSlope = degrees;
    this.#capsule.setMaxSlope(radians);
    this.#footing.minNormalY = Math.cos(radians);
  }

  /** A floor that passes through the capsule is one to stand on, not one to be pushed under. */
  #standUp(): void {
    const { position, shape } = this.#capsule;
    const footing = this.#footing;
    this.#isNewlyPlaced = false;
    const burial = footing.burial();
    if (burial > 0) position.y += burial + shape.halfHeight + shape.radius;
    this.#isGrounded =
      footing.findBelow(SKIN, SKIN) || footing.findBelow(SKIN, shape.halfHeight + shape.radius);
    if (this.#isGrounded) position.y = footing.restY;
  }

  #walk(velocity: Vector, { stepHeight, mass }: Settings): void {
    const capsule = this.#capsule;
    const footing = this.#footing;
    const { position } = capsule;
    const { normal, isEdge } = footing;
    const x = velocity.x * TICK;
    const z = velocity.z * TICK;
    const rise = isEdge ? 0 : Math.max(0, -(normal.x * x + normal.z * z) / normal.y - 1e-4);
    const level = footing.level + rise;
    const slopeDrop = Math.sqrt((x * x + z * z) * (1 / footing.minNormalY ** 2 - 1));
    const reach = Math.max(stepHeight, slopeDrop) + 2 * SKIN;
    copyVector(start, position);
    capsule.slide(x, rise, z);
    push(capsule, velocity, mass);
    const wall = this.#wallHit();
    if (wall) {
      const isLow = footing.isLowStep(wall, level, stepHeight + SKIN);
      if (rise > 0) {
        // The controller lets a move that already rises go on up any slope.
        copyVector(position, start);
        capsule.slide(x, 0, z);
      }
      if (this.#stepUp(x, z, stepHeight, level, isLow)) return;
    }
    if (!footing.find(reach) || (footing.isSteep && footing.level - level > stepHeight + SKIN)) {
      // The foot of a steep slope, or a ledge that the capsule brushes, can hide the floor.
      this.#isGrounded = footing.findBelow(3 * SKIN);
    } else if (footing.isSteep && footing.restY < start.y - SKIN) {
      // It follows an edge round only where a lower step comes next.
      this.#isGrounded = footing.findBelow(reach) && footing.find(reach);
    }
  }

  /** The first thing too steep to walk on that the last move ran into. */
  #wallHit(): CharacterCollision | undefined {
    const { hits, hitCount } = this.#capsule;
    for (let i = 0; i < hitCount; i++) {
      if (hits[i].normal1.y < this.#footing.minNormalY) return hits[i];
    }
    return undefined;
  }

  /**
   * Tries the move again from `height` further up, and keeps that if it ends on a step. A slow move
   * ends just short of the step, and is kept if the step is known to be low.
   */
  #stepUp(x: number, z: number, height: number, level: number, isLow: boolean): boolean {
    const capsule = this.#capsule;
    const footing = this.#footing;
    const { position } = capsule;
    copyVector(blocked, position);
    copyVector(position, start);
    capsule.slide(0, height, 0);
    capsule.slide(x, 0, z);
    const gain = (position.x - blocked.x) * x + (position.z - blocked.z) * z;
    const isStep =
      gain > 0.01 * (x * x + z * z) &&
      footing.find(height + 2 * SKIN) &&
      (isLow || footing.isEdge || footing.level - level > SKIN) &&
      footing.level - level <= height + SKIN &&
      footing.restY <= position.y + SKIN &&
      !footing.collider?.parent()?.isDynamic();
    if (!isStep) copyVector(position, blocked);
    return isStep;
  }

  #fly(velocity: Vector, { settings: { mass }, gravity }: Conditions): void {
    const capsule = this.#capsule;
    const footing = this.#footing;
    const { position } = capsule;
    const before = velocity.y;
    const after = Math.max(-TERMINAL_SPEED, before + gravity * TICK);
    const y = ((before + after) / 2) * TICK;
    let x = velocity.x * TICK;
    let z = velocity.z * TICK;
    const slope = this.#wallHit()?.normal1;
    if (slope && slope.y > 0.05) {
      // Walking into a steep slope must not hold the capsule up on it.
      const into = Math.min(0, (x * slope.x + z * slope.z) / (1 - slope.y ** 2));
      x -= slope.x * into;
      z -= slope.z * into;
    }
    const startY = position.y;
    capsule.slide(x, y, z);
    push(capsule, velocity, mass);
    const progress = capsule.hitCount > 0 && y !== 0 ? (position.y - startY) / y : 1;
    this.#stalledTicks = y < 0 && progress < 0.05 ? this.#stalledTicks + 1 : 0;
    velocity.y = this.#isWedged || (y > 0 && progress < 0.5) ? 0 : after;
    const isOnGround = footing.find(SKIN);
    // Ground that rises faster than the jump ends it.
    const isLanding = y <= 0 || footing.restY > position.y + SKIN;
    this.#isGrounded = isLanding && ((isOnGround && !footing.isSteep) || footing.findBelow(SKIN));
  }
}
