import { TICK } from '../../core.ts';
import type { StateChart } from '../state-machine/components.ts';
import type { Motion, PlayerState, Settings } from './components.ts';

/** What the states know of a tick. */
export interface Situation {
  readonly motion: Motion;
  readonly settings: Settings;
  readonly isGrounded: boolean;
  /** The velocity that the visitor asks for. */
  readonly wish: { readonly x: number; readonly z: number };
  /** The way that it is steered, or else faces, as a yaw. */
  readonly aim: number;
  readonly wantsJump: boolean;
  readonly wantsDash: boolean;
  readonly wantsRoll: boolean;
  /** From take-off to the top of a jump. */
  readonly riseTime: number;
  /** What pulls on it in this tick. A state that sets its own height makes it 0. */
  gravity: number;
}

/** Slower than this, in m/s, it stands still. */
const CRAWL = 0.05;

const isSteered = ({ wish }: Situation): boolean => wish.x !== 0 || wish.z !== 0;

function steer(now: Situation): void {
  const { wish, settings } = now;
  const { velocity } = now.motion;
  const grip = (now.isGrounded && velocity.y <= 0 ? 1 : settings.airControl) * TICK;
  const x = wish.x - velocity.x;
  const z = wish.z - velocity.z;
  const gap = Math.sqrt(x * x + z * z);
  const share = isSteered(now)
    ? (settings.acceleration * grip) / gap
    : 1 - Math.exp(-settings.damping * grip);
  const arrives = settings.mode === 'first-person' || gap < CRAWL || share >= 1;
  velocity.x = arrives ? wish.x : velocity.x + x * share;
  velocity.z = arrives ? wish.z : velocity.z + z * share;
}

function jumpHeightAt({ settings, riseTime }: Situation, time: number): number {
  return settings.jumpHeight * (1 - Math.max(0, 1 - time / riseTime) ** settings.jumpCurve);
}

function rise(now: Situation): void {
  const { velocity, time } = now.motion;
  velocity.y = (jumpHeightAt(now, time + TICK) - jumpHeightAt(now, time)) / TICK;
  now.gravity = 0;
  steer(now);
}

function launch({ motion: { velocity }, aim }: Situation, speed: number): void {
  velocity.x = -Math.sin(aim) * speed;
  velocity.z = -Math.cos(aim) * speed;
}

/** A dash or a roll ends at the pace that is asked for. */
function recover({ motion: { velocity }, wish }: Situation): void {
  velocity.x = wish.x;
  velocity.z = wish.z;
}

/** A teleport, which takes its speed, also ends one. */
const isSpent = ({ time, velocity }: Motion, duration: number): boolean =>
  time >= duration || (velocity.x === 0 && velocity.z === 0);

/** Whether the state has nothing more to do, so that the ground and the visitor decide the next. */
function isFree({ motion, settings, riseTime }: Situation): boolean {
  if (motion.state === 'jumping') return motion.time >= riseTime || motion.velocity.y <= 0;
  if (motion.state === 'leaping') return isSpent(motion, settings.dashDuration);
  return motion.state !== 'rolling' || isSpent(motion, settings.rollDuration);
}

export const PLAYER_STATES: StateChart<PlayerState, Situation> = {
  states: {
    idle: { tick: steer },
    walking: { tick: steer },
    jumping: {
      enter: ({ motion }) => void (motion.grace = motion.buffer = 0),
      tick: rise,
      exit: ({ motion }) => void (motion.velocity.y = 0),
    },
    falling: { tick: steer },
    leaping: {
      enter(now) {
        launch(now, now.settings.dashDistance / now.settings.dashDuration);
        now.motion.velocity.y = 0;
      },
      tick(now) {
        now.gravity = 0;
        now.motion.hasLeapt = true;
      },
      exit(now) {
        now.motion.cooldown = now.settings.dashCooldown;
        recover(now);
      },
    },
    rolling: {
      enter: (now) => launch(now, now.settings.rollDistance / now.settings.rollDuration),
      exit: recover,
    },
  },
  transitions: [
    {
      from: ['idle', 'walking', 'falling', 'rolling'],
      to: 'jumping',
      when: (now) => now.wantsJump,
    },
    {
      from: ['idle', 'walking', 'jumping', 'falling'],
      to: 'leaping',
      when: ({ wantsDash, motion }) => wantsDash && !motion.hasLeapt && motion.cooldown === 0,
    },
    { from: ['idle', 'walking'], to: 'rolling', when: (now) => now.wantsRoll && now.isGrounded },
    { to: 'falling', when: (now) => isFree(now) && !now.isGrounded },
    { to: 'walking', when: (now) => isFree(now) && now.isGrounded && isSteered(now) },
    { to: 'idle', when: (now) => isFree(now) && now.isGrounded && !isSteered(now) },
  ],
};
