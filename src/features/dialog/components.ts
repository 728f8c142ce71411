import { declareComponent, type Entity, field, type StoredOf } from '../../core.ts';
import { resource } from '../../ecs/index.ts';

const radius = { min: 0.01, max: 100, unit: 'm' };

export const Dialog = declareComponent({
  name: 'dialog',
  help: 'Plays an Ink story in speech bubbles.',
  fields: {
    src: field.asset({ type: 'story', help: 'Ink source, or a story compiled to JSON.' }),
    knot: field.text({ help: 'The knot or `knot.stitch` to start at. By default, the top.' }),
    autoplay: field.flag({ help: 'Starts by itself.' }),
    speaker: field.reference({
      help: 'Who says a line with no speaker tag. By default, the parent.',
    }),
    textSpeed: field.number({
      default: 50,
      min: 0,
      unit: '1/s',
      help: 'How many letters appear in a second. 0 shows a line at once.',
    }),
    lineTime: field.optional(
      field.number({ min: 0, unit: 's', help: 'How long a whole line stays, before the next.' }),
    ),
    passive: field.flag({ help: 'Runs on its timer, and leaves the player and the camera alone.' }),
    framing: field.flag({ default: true, help: 'The view moves to show all who take part.' }),
    framingTime: field.number({
      default: 0.8,
      min: 0,
      max: 60,
      unit: 's',
      help: 'How long the view takes to get there, and back.',
    }),
    parrySpeed: field.number({
      default: 2.5,
      min: 0.1,
      max: 1000,
      unit: 'm/s',
      help: 'How fast the projectile of a parry line flies.',
    }),
    parryRadius: field.number({
      ...radius,
      default: 1.5,
      help: 'It can be parried within this distance of the player’s centre.',
    }),
    hitRadius: field.number({ ...radius, default: 0.4, help: 'It hits within this distance.' }),
  },
});

export type DialogSettings = Readonly<StoredOf<typeof Dialog.fields>>;

/** How far a dialogue has come. This is what a save holds. */
export interface Progress {
  readonly version: 1;
  /** Of the story file. */
  edition: string;
  /** The state of the story, as inkjs writes it. */
  ink: string;
  /** Where to go on from, should the story be edited. */
  knot: string;
  playing: boolean;
  text: string;
  tags: string[];
  /** For how many ticks the line has shown. */
  age: number;
  /** The speaker tags so far. */
  speakers: string[];
}

/** What a dialogue's tag can ask of it. */
export interface Conversation {
  readonly progress: Readonly<Progress> | undefined;
  readonly choices: readonly string[];
  /** Whether a press has ended it in the latest tick. */
  readonly wasJustDismissed: boolean;
  start(knot?: string): void;
  stop(): void;
  advance(): void;
  choose(index: number): void;
}

export interface SceneConversations {
  /** Starts that wait for the code or the story to download, each with its knot. */
  readonly waiting: Map<Entity, string | undefined>;
  /** Undefined until the story has loaded. */
  find?: (entity: Entity) => Conversation | undefined;
}

export const Conversations = resource<SceneConversations>(
  'conversations',
  () => ({ waiting: new Map() }),
  { transient: true },
);
