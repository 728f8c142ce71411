import type { EntityWith, GameEntity, OwnProperties } from '../../core.ts';
import type { Dialog } from './components.ts';

/** `<game-dialog>`. */
export interface GameDialog extends EntityWith<OwnProperties<typeof Dialog>> {
  /** The whole current line, however much of it has appeared. Empty if there is none. */
  readonly text: string;
  /** The ink tags of the current line. */
  readonly tags: readonly string[];
  /** Empty until they are on offer. */
  readonly choices: readonly string[];
  /** True from its start until it ends or is stopped. */
  readonly playing: boolean;
  /** True from its end until it is started again. */
  readonly done: boolean;
  /** The story's `EXTERNAL` functions, by name. */
  externals?: Record<string, (...values: never[]) => unknown>;
  /** Starts it at a knot, by default that of the attribute `knot`. It waits for a story that loads. */
  start(knot?: string): void;
  /** Ends it where it is. */
  stop(): void;
  /** Goes to the next line, unless a choice or a parry has to come first. */
  advance(): void;
  /** Takes one of `choices`, counted from 0. */
  choose(index: number): void;
}

declare global {
  namespace GameElements {
    interface Tags {
      'game-dialog': GameDialog;
    }

    interface Events {
      dialogline: {
        readonly text: string;
        readonly tags: string[];
        readonly speaker: GameEntity | null;
      };
      dialogchoices: { readonly choices: string[] };
      dialogend: null;
      parry: { readonly action: string; readonly outcome: 'parried' | 'hit' | 'evaded' };
    }
  }
}
