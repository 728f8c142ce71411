import type { Problem, Severity } from '../../src/runtime/diagnostics.ts';
import { announce } from './announce.ts';

/** Past this, a message that differs each frame is no longer news. */
const MAX_MESSAGES_PER_ELEMENT = 50;

const MAX_LOGGED = 200;

export interface LoggedProblem extends Problem {
  readonly severity: Severity;
  readonly element: WeakRef<Element>;
}

/** Raises a world's events from a queue, so that no listener runs inside a system. */
export class Reporter {
  /** The latest problems, for an inspector that opens after them. */
  readonly log: LoggedProblem[] = [];
  readonly #world: Element;
  readonly #said = new WeakMap<Element, Set<string>>();
  readonly #queue: { element: Element; raise(target: Element): void }[] = [];

  constructor(world: Element) {
    this.#world = world;
  }

  /** Each message is raised once for its element. */
  report(severity: Severity, { code, message, url }: Problem, element = this.#world): void {
    const said = this.#said.get(element) ?? new Set();
    if (said.has(message) || said.size >= MAX_MESSAGES_PER_ELEMENT) return;
    this.#said.set(element, said.add(message));
    const logged = { severity, code, message, element: new WeakRef(element) };
    if (this.log.push(logged) > MAX_LOGGED) this.log.shift();
    const detail = { code, message, element, ...(url && { url }) };
    this.#enqueue(element, (target) => announce(severity, detail, target));
  }

  emit(type: string, element = this.#world, detail?: unknown): void {
    const event = new CustomEvent(`game-${type}`, { detail, bubbles: true, composed: true });
    this.#enqueue(element, (target) => target.dispatchEvent(event));
  }

  /** Runs a change to the markup in its turn among the events. */
  defer(change: () => void): void {
    this.#enqueue(this.#world, change);
  }

  deliver(): void {
    while (this.#queue.length > 0) {
      for (const { element, raise } of this.#queue.splice(0)) {
        raise(element.isConnected ? element : this.#world);
      }
    }
  }

  #enqueue(element: Element, raise: (target: Element) => void): void {
    if (this.#queue.push({ element, raise }) === 1) queueMicrotask(() => this.deliver());
  }
}
