import { type Conversation, Conversations, Dialog } from '../../src/features/dialog/components.ts';
import { loadOnDemand } from '../../src/runtime/define-system.ts';
import type { EntityLink } from '../markup/entity-link.ts';

/** What `<game-dialog>` can do. It raises `game-dialogline`, `game-dialogchoices` and `game-dialogend`. */
export interface DialogMembers {
  /** The whole current line, however much of it has appeared. Empty if there is none. */
  readonly text: string;
  readonly tags: readonly string[];
  /** Empty until they are on offer. */
  readonly choices: readonly string[];
  readonly playing: boolean;
  /** True from its end until it is started again. */
  readonly done: boolean;
  /** The story's `EXTERNAL` functions, by name. */
  externals?: Record<string, (...values: never[]) => unknown>;
  /** Starts it at a knot, by default that of the attribute `knot`. It waits for a story that loads. */
  start(knot?: string): void;
  stop(): void;
  /** Goes to the next line, unless a choice or a parry has to come first. */
  advance(): void;
  /** Takes one of `choices`, counted from 0. */
  choose(index: number): void;
}

/** The `detail` of its events. */
export interface DialogEvents {
  readonly line: {
    readonly text: string;
    readonly tags: string[];
    readonly speaker: HTMLElement | null;
  };
  readonly choices: { readonly choices: string[] };
  readonly parry: { readonly action: string; readonly outcome: 'parried' | 'hit' | 'evaded' };
}

loadOnDemand({ name: 'speech bubble', when: [Dialog], load: () => import('./systems.ts') });

export function conversationOf({ liveScene, entity }: EntityLink): Conversation | undefined {
  return liveScene?.world.resources.get(Conversations).find?.(entity);
}

export function defineDialogMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const talkOf = (element: E): Conversation | undefined => conversationOf(linkOf(element));
  const waitingOf = ({ liveScene }: EntityLink): Map<number, string | undefined> | undefined =>
    liveScene?.world.resources.get(Conversations).waiting;

  const members: DialogMembers & ThisType<E> = {
    get text() {
      return talkOf(this)?.progress?.text ?? '';
    },
    get tags() {
      return [...(talkOf(this)?.progress?.tags ?? [])];
    },
    get choices() {
      return [...(talkOf(this)?.choices ?? [])];
    },
    get playing() {
      return talkOf(this)?.progress?.playing === true;
    },
    get done() {
      return talkOf(this)?.progress?.playing === false;
    },
    start(knot) {
      const [link, talk] = [linkOf(this), talkOf(this)];
      const name = knot ? String(knot) : undefined;
      if (talk) talk.start(name);
      else waitingOf(link)?.set(link.entity, name);
    },
    stop() {
      const link = linkOf(this);
      waitingOf(link)?.delete(link.entity);
      talkOf(this)?.stop();
    },
    advance() {
      talkOf(this)?.advance();
    },
    choose(index) {
      const talk = talkOf(this);
      const count = talk?.choices.length ?? 0;
      if (Number.isInteger(index) && index >= 0 && index < count) return talk?.choose(index);
      const range = count > 0 ? `it takes 0 to ${count - 1}` : 'no choices are on offer';
      throw new RangeError(`choose(${String(index)}) cannot be done: ${range}.`);
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
