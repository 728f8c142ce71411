import type { Problem, Severity } from '../../runtime/diagnostics.ts';
import { ancestorsOf } from './ancestors.ts';
import type { GameEvent, Page } from './page.ts';
import type { Tag } from './tag.ts';

/** Past this, a message that differs each frame is no longer news. */
const MAX_MESSAGES_PER_TAG = 50;

const MAX_LOGGED = 200;

export interface LoggedProblem extends Problem {
  readonly severity: Severity;
  readonly tag: WeakRef<Tag>;
}

export function problemOf(error: unknown): Problem {
  const { code = 'scene-failed', message, url } = error as Partial<Problem>;
  return { code, message: message ?? String(error), url };
}

/** Delivers a game's events and problems from a queue, so that no listener runs inside a system. */
export class Reporter {
  /** The latest problems, for an inspector that opens after them. */
  readonly log: LoggedProblem[] = [];
  /** The game's rules hear of each event before the page does. */
  onEvent: ((event: GameEvent) => void) | undefined;
  readonly #page: Page;
  readonly #said = new WeakMap<Tag, Set<string>>();
  readonly #queue: { tag: Tag; raise(target: Tag): void }[] = [];

  constructor(page: Page) {
    this.#page = page;
  }

  /** Each message is raised once for its tag. */
  report(severity: Severity, { code, message, url }: Problem, tag = this.#page.world): void {
    const said = this.#said.get(tag) ?? new Set();
    if (said.has(message) || said.size >= MAX_MESSAGES_PER_TAG) return;
    this.#said.set(tag, said.add(message));
    const logged = { severity, code, message, tag: new WeakRef(tag) };
    if (this.log.push(logged) > MAX_LOGGED) this.log.shift();
    const detail = { code, message, element: tag, ...(url && { url }) };
    this.#enqueue(tag, (target) => this.#page.announce(severity, detail, target));
  }

  emit(type: string, tag = this.#page.world, detail?: unknown): void {
    this.#enqueue(tag, (target) => {
      const event = { type, target, detail, bubbles: true };
      const around = this.onEvent ? ancestorsOf(this.#page, target) : [];
      this.onEvent?.(event);
      this.#page.raise(event, around);
    });
  }

  /** Runs a change to the markup in its turn among the events. */
  defer(change: () => void): void {
    this.#enqueue(this.#page.world, change);
  }

  deliver(): void {
    while (this.#queue.length > 0) {
      for (const { tag, raise } of this.#queue.splice(0)) {
        raise(this.#page.isConnected(tag) ? tag : this.#page.world);
      }
    }
  }

  #enqueue(tag: Tag, raise: (target: Tag) => void): void {
    if (this.#queue.push({ tag, raise }) === 1) queueMicrotask(() => this.deliver());
  }
}
