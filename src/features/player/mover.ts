import type { Entity, World } from '../../ecs/index.ts';
import { Events } from '../../runtime/events.ts';
import { tickChart } from '../../runtime/state-chart.ts';
import { RADIANS } from '../../schema/numbers.ts';
import { Camera, Viewpoint } from '../camera/components.ts';
import { Input, STICK_LOOK_PIXELS } from '../input/components.ts';
import { type Motion, Player, PlayerHold, type Settings } from './components.ts';
import { setVector, vector } from './space.ts';
import { PLAYER_STATES, type Situation } from './states.ts';
import type { Walker } from './walker.ts';

const SPRINT = 1.75;

const travel = vector();

/** Rounding must not leave a sliver of a tick. */
const countDown = (left: number, seconds: number): number =>
  left - seconds > 1e-6 ? left - seconds : 0;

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
  /** By how many radians the last tick tilts a first-person view. */
  pitch = 0;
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

  /** Moves a player that faces `facing`, and returns by how many radians it is to turn. */
  tick(settings: Settings, facing: number, gravity: number, seconds: number): number {
    const { motion } = this;
    const { jumpHeight, jumpDuration } = (this.settings = settings);
    const isTimed = jumpDuration !== null && jumpHeight > 0;
    this.gravity = isTimed ? (-8 * jumpHeight) / jumpDuration ** 2 : gravity;
    this.riseTime = this.gravity < 0 ? Math.sqrt((-2 * jumpHeight) / this.gravity) : 0;
    this.#walker.settle(settings);
    const look = this.#listen(facing, seconds);
    const from = motion.state;
    if (tickChart(PLAYER_STATES, motion, this)) {
      const detail = { machine: 'player', from, to: motion.state };
      this.#scene.resources.get(Events).emit('statechange', this.#entity, detail);
    }
    if (settings.mode === 'third-person') return this.#moveInView(facing, seconds);
    this.#walker.move(motion.velocity, settings, this.gravity, seconds);
    return look;
  }

  /** Reads the actions, and returns how far they turn a first-person player. */
  #listen(facing: number, seconds: number): number {
    const { settings, motion, wish } = this;
    const input = this.#input;
    const { move, look, drag } = input;
    const { camera, heading } = this.#viewpoint;
    const listens = !camera || this.#scene.storage(Camera).get(camera)?.mode !== 'fly';
    const isSeen = settings.mode === 'third-person';
    const rate = listens && !isSeen ? settings.lookSpeed * RADIANS : 0;
    const turn = -(drag.x + look.x * STICK_LOOK_PIXELS) * rate;
    this.pitch = (drag.y + look.y * STICK_LOOK_PIXELS) * rate;

    const hold = this.#scene.resources.get(PlayerHold);
    const obeys = listens && !hold.active;
    const sprint = settings.sprintSpeed ?? settings.speed * SPRINT;
    const speed = obeys ? (input.action('sprint').down ? sprint : settings.speed) : 0;
    const yaw = isSeen ? heading : facing + turn;
    const sin = Math.sin(yaw) * speed;
    const cos = Math.cos(yaw) * speed;
    setVector(wish, move.x * cos - move.y * sin, 0, -move.y * cos - move.x * sin);
    this.aim = wish.x || wish.z ? Math.atan2(-wish.x, -wish.z) : (hold.facing ?? facing);

    const { canJump } = this.#walker;
    const jumps = obeys && input.action('jump').pressed;
    this.wantsJump =
      (jumps || motion.buffer > 0) && (canJump || motion.grace > 0) && this.riseTime > 0;
    motion.buffer = jumps ? settings.jumpBuffer : countDown(motion.buffer, seconds);
    motion.grace = canJump ? settings.jumpGrace : countDown(motion.grace, seconds);
    motion.cooldown = countDown(motion.cooldown, seconds);
    motion.hasLeapt &&= !canJump;
    const isAgile = obeys && isSeen;
    this.wantsDash = isAgile && settings.dashDistance > 0 && input.action('dash').pressed;
    this.wantsRoll = isAgile && settings.rollDistance > 0 && input.action('roll').pressed;
    return turn;
  }

  #moveInView(facing: number, seconds: number): number {
    const { settings, motion } = this;
    const { velocity, drift, state } = motion;
    const walker = this.#walker;
    const { shift, yaw } = walker.ride;
    // While it stands, the ride has already moved it.
    const drifts = walker.isGrounded ? 0 : 1;
    if (walker.isGrounded) {
      drift.x = shift.x / seconds;
      drift.z = shift.z / seconds;
    }
    setVector(travel, velocity.x + drift.x * drifts, velocity.y, velocity.z + drift.z * drifts);
    walker.move(travel, settings, this.gravity, seconds);
    velocity.y = travel.y;

    const isLaunched = state === 'leaping' || state === 'rolling';
    const aim = isLaunched ? Math.atan2(-velocity.x, -velocity.z) : this.aim;
    const gap = Math.atan2(Math.sin(aim - facing), Math.cos(aim - facing));
    const most = settings.turnSpeed * RADIANS * seconds;
    return yaw + (Math.abs(gap) < 1e-6 ? 0 : Math.max(-most, Math.min(most, gap)));
  }
}
