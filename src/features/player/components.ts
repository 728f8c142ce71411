import { declareComponent, field, type StoredOf } from '../../core.ts';
import { component, type DenseStorage, hashMap, type World } from '../../ecs/index.ts';

const length = { min: 0, max: 1000, unit: 'm' };
const speed = { min: 0, max: 1000, unit: 'm/s' };
const time = { min: 0, max: 60, unit: 's' };
const duration = { ...time, min: 0.05 };

/** The component of `<game-player>`: a character that the input moves. */
export const Player = declareComponent({
  name: 'player',
  help: 'A character: a capsule, centred on its entity, that the visitor steers.',
  fields: {
    speed: field.number({ ...speed, default: 4, help: 'Walking speed.' }),
    mode: field.choice(['first-person', 'third-person'], {
      help: 'Whether the visitor looks through its eyes, or steers it as seen from a camera.',
    }),
    sprintSpeed: field.optional(
      field.number({ ...speed, help: 'Speed while sprinting. By default, 1.75 times `speed`.' }),
      'auto',
    ),
    acceleration: field.number({
      default: 40,
      min: 0,
      max: 10000,
      unit: 'm/s²',
      help: 'How fast it gains speed, in third person.',
    }),
    damping: field.number({
      default: 16,
      min: 0,
      max: 1000,
      unit: '1/s',
      help: 'How fast it loses speed when it is not steered, in third person.',
    }),
    airControl: field.number({
      default: 0.6,
      min: 0,
      max: 1,
      help: 'The share of `acceleration` and `damping` that it has in the air.',
    }),
    turnSpeed: field.number({
      default: 900,
      min: 0,
      unit: '°/s',
      help: 'How fast it turns to face its way, in third person.',
    }),
    height: field.number({ ...length, min: 0.1, default: 1.8, help: 'From feet to crown.' }),
    radius: field.number({ ...length, min: 0.05, default: 0.3, help: 'Half its width.' }),
    jumpHeight: field.number({ ...length, default: 1.1, help: 'How far a jump lifts it.' }),
    jumpDuration: field.optional(
      field.number({ ...duration, help: 'From take-off to landing. By default, gravity decides.' }),
      'auto',
    ),
    jumpCurve: field.number({
      default: 2,
      min: 1,
      max: 8,
      help: 'The shape of the rise: 1 is steady, 2 is a throw, and more starts fast and hangs.',
    }),
    jumpGrace: field.number({ ...time, default: 0.1, help: 'How late past a ledge it can jump.' }),
    jumpBuffer: field.number({
      ...time,
      default: 0.1,
      help: 'How long before landing a press still counts.',
    }),
    dashDistance: field.number({ ...length, default: 3, help: 'How far it leaps. 0 for no dash.' }),
    dashDuration: field.number({ ...duration, default: 0.25, help: 'How long a leap takes.' }),
    dashCooldown: field.number({ ...time, default: 0.4, help: 'The wait after a leap.' }),
    rollDistance: field.number({ ...length, default: 3, help: 'How far it rolls. 0 for no roll.' }),
    rollDuration: field.number({ ...duration, default: 0.5, help: 'How long a roll takes.' }),
    fallLimit: field.optional(
      field.number({
        unit: 'm',
        help: 'The y below which it respawns. By default, in third person, 30 m under its last footing.',
      }),
      'auto',
    ),
    respawnAt: field.target({ help: 'Where it respawns. By default, where it started.' }),
    stepHeight: field.number({ ...length, default: 0.35, help: 'The tallest step it walks up.' }),
    maxSlope: field.number({
      default: 46,
      min: 0,
      max: 85,
      unit: '°',
      help: 'The steepest slope it walks up. It slides down steeper ones.',
    }),
    lookSpeed: field.number({
      default: 0.15,
      min: 0,
      max: 10,
      unit: '°/px',
      help: 'How far the view turns as the pointer moves.',
    }),
    mass: field.number({ default: 80, min: 0, unit: 'kg', help: 'How hard it pushes bodies.' }),
    clipIdle: field.text({ help: 'The clip that its model plays while it stands.' }),
    clipWalking: field.text({ help: 'The clip that its model plays while it walks.' }),
    clipJumping: field.text({ help: 'The clip that its model plays as it rises.' }),
    clipFalling: field.text({ help: 'The clip that its model plays while it falls.' }),
    clipLeaping: field.text({ help: 'The clip that its model plays in a dash.' }),
    clipRolling: field.text({ help: 'The clip that its model plays in a roll.' }),
  },
});

export type Settings = Readonly<StoredOf<typeof Player.fields>>;

export const anyPlayer = (scene: World): Settings | undefined =>
  (scene.storage(Player) as DenseStorage<Settings>).values.at(0);

export type PlayerState = 'idle' | 'walking' | 'jumping' | 'falling' | 'leaping' | 'rolling';

/** What a player carries from one tick to the next, and into a save. Times are in seconds. */
export interface Motion {
  state: PlayerState;
  /** In that state. */
  time: number;
  /** In m/s. An upward speed lifts it off the ground. */
  readonly velocity: { x: number; y: number; z: number };
  /** The speed of the platform that it last stood on, which it keeps in the air. */
  readonly drift: { x: number; z: number };
  /** What is left of `jumpGrace`, `jumpBuffer` and `dashCooldown`. */
  grace: number;
  buffer: number;
  cooldown: number;
  /** It has leapt since it last stood. */
  hasLeapt: boolean;
  /** Its y in the scene when it last stood, or was placed. */
  level: number;
  /** In radians, of the first-person camera that it supplies. */
  pitch: number;
  /** Its own position at its first tick. */
  start: number[] | null;
}

export const PlayerMotion = component('player-motion', hashMap<Motion>());
