import type { Rotation } from '@dimforge/rapier3d-compat';
import { type Entity, Events, TICK } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { RADIANS } from '../../math/index.ts';
import { Camera, Viewpoint } from '../camera/components.ts';
import { Input, PlayerHold, STICK_LOOK_PIXELS } from '../input/components.ts';
import { tickChart } from '../state-machine/components.ts';
import { type Motion, Player, type Settings } from './components.ts';
import { setVector, vector } from './space.ts';
import { PLAYER_STATES, type Situation } from './states.ts';
import { yawOf } from './steering.ts';
import type { Walker } from './walker.ts';

const SPRINT = 1.75;

const travel = vector();

/** Rounding must not leave a sliver of a tick. */
const countDown = (left: number): number => (left - TICK > 1e-6 ? left - TICK : 0);

/** Turns the visitor's actions into a player's states, and those into its walker's moves. */
export class Mover implements Situation {
  motion: Motion = {
    state: 'idle',
    time: 0,
    velocity: { x: 0, y: 0, z: 0 },
    drift: { x: 0, z: 0 },
    grace: 0,
    buffer: 0,
    cooldown: 0,
    hasLeapt: false,
    level: 0,
    pitch: 0,
    start: null,
  };
  settings: Settings = Player.create();
  readonly wish = vector();
  aim = 0;
  wantsJump = false;
  wantsDash = false;
  wantsRoll = false;
  riseTime = 0;
  gravity = 0;
  /** By how many radians the last tick turns the player, and tilts a first-person view. */
  yaw = 0;
  pitch = 0;
  /** Its heading as the tick began. */
  #facing = 0;
  readonly #scene: World;
  readonly #entity: Entity;
  readonly #walker: Walker;
  readonly #input;
  readonly #viewpoint;

  constructor(scene: World, entity: Entity, walker: Walker) {
    this.#scene = scene;
    this.#entity = entity;
    this.#walker = walker;
    this.#input = scene.resources.get(Input);
    this.#viewpoint = scene.resources.get(Viewpoint);
  }

  get isGrounded(): boolean {
    return this.#walker.isGrounded;
  }

  stopAt(level: number): void {
    const { motion } = this;
    setVector(motion.velocity, 0, 0, 0);
    motion.drift.x = motion.drift.z = motion.grace = 0;
    motion.level = level;
  }

  tick(settings: Settings, rotation: Rotation, gravity: readonly number[]): void {
    const { motion } = this;
    this.#facing = yawOf(rotation);
    const { jumpHeight, jumpDuration } = (this.settings = settings);
    const isTimed = jumpDuration !== null && jumpHeight > 0;
    this.gravity = isTimed ? (-8 * jumpHeight) / jumpDuration ** 2 : gravity[1] || 0;
    this.riseTime = this.gravity < 0 ? Math.sqrt((-2 * jumpHeight) / this.gravity) : 0;
    this.#walker.settle(settings);
    this.#listen();
    const from = motion.state;
    if (tickChart(PLAYER_STATES, motion, this)) {
      const detail = { machine: 'player', from, to: motion.state };
      this.#scene.resources.get(Events).emit('statechange', this.#entity, detail);
    }
    if (settings.mode === 'third-person') this.#moveInView();
    else this.#walker.move(motion.velocity, this);
  }

  /** Reads the actions. */
  #listen(): void {
    const { settings, motion, wish } = this;
    const input = this.#input;
    const { move, look, drag } = input;
    const { camera, heading } = this.#viewpoint;
    const listens = !camera || this.#scene.storage(Camera).get(camera)?.mode !== 'fly';
    const isSeen = settings.mode === 'third-person';
    const rate = listens && !isSeen ? settings.lookSpeed * RADIANS : 0;
    this.yaw = -(drag.x + look.x * STICK_LOOK_PIXELS) * rate;
    this.pitch = (drag.y + look.y * STICK_LOOK_PIXELS) * rate;

    const hold = this.#scene.resources.get(PlayerHold);
    const obeys = listens && !hold.active;
    let speed = obeys ? settings.speed : 0;
    if (obeys && input.action('sprint').down) speed = settings.sprintSpeed ?? speed * SPRINT;
    const yaw = isSeen ? heading : this.#facing + this.yaw;
    const sin = Math.sin(yaw) * speed;
    const cos = Math.cos(yaw) * speed;
    setVector(wish, move.x * cos - move.y * sin, 0, -move.y * cos - move.x * sin);
    if (wish.x || wish.z) this.aim = Math.atan2(-wish.x, -wish.z);
    else if (hold.facing === undefined) this.aim = this.#facing;
    else this.aim = hold.facing;

    const { canJump } = this.#walker;
    const jumps = obeys && input.action('jump').pressed;
    this.wantsJump =
      (jumps || motion.buffer > 0) && (canJump || motion.grace > 0) && this.riseTime > 0;
    motion.buffer = jumps ? settings.jumpBuffer : countDown(motion.buffer);
    motion.grace = canJump ? settings.jumpGrace : countDown(motion.grace);
    motion.cooldown = countDown(motion.cooldown);
    motion.hasLeapt &&= !canJump;
    const isAgile = obeys && isSeen;
    this.wantsDash = isAgile && settings.dashDistance > 0 && input.action('dash').pressed;
    this.wantsRoll = isAgile && settings.rollDistance > 0 && input.action('roll').pressed;
  }

  #moveInView(): void {
    const { settings, motion } = this;
    const { velocity, drift, state } = motion;
    const walker = this.#walker;
    const { shift, yaw } = walker.ride;
    // While it stands, the ride has already moved it.
    const drifts = walker.isGrounded ? 0 : 1;
    if (walker.isGrounded) {
      drift.x = shift.x / TICK;
      drift.z = shift.z / TICK;
    }
    setVector(travel, velocity.x + drift.x * drifts, velocity.y, velocity.z + drift.z * drifts);
    walker.move(travel, this);
    velocity.y = travel.y;

    const isLaunched = state === 'leaping' || state === 'rolling';
    const aim = isLaunched ? Math.atan2(-velocity.x, -velocity.z) : this.aim;
    const gap = Math.atan2(Math.sin(aim - this.#facing), Math.cos(aim - this.#facing));
    const most = settings.turnSpeed * RADIANS * TICK;
    this.yaw = yaw + (Math.abs(gap) < 1e-6 ? 0 : Math.max(-most, Math.min(most, gap)));
  }
}
