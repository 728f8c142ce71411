import type { Problem, Severity } from '../../src/runtime/diagnostics.ts';
import { announce, type ProblemDetail } from './announce.ts';

/** Past this, a message that differs each frame is no longer news. */
const MAX_MESSAGES_PER_ELEMENT = 50;

/** Raises each of a world's problems once, from a queue, so no listener runs inside a system. */
export class Reporter {
  readonly #world: Element;
  readonly #said = new WeakMap<Element, Set<string>>();
  readonly #queue: [Severity, ProblemDetail][] = [];

  constructor(world: Element) {
    this.#world = world;
  }

  report(severity: Severity, { code, message, url }: Problem, element = this.#world): void {
    const said = this.#said.get(element) ?? new Set();
    if (said.has(message) || said.size >= MAX_MESSAGES_PER_ELEMENT) return;
    this.#said.set(element, said.add(message));
    const detail = { code, message, element, ...(url && { url }) };
    if (this.#queue.push([severity, detail]) === 1) queueMicrotask(() => this.deliver());
  }

  deliver(): void {
    while (this.#queue.length > 0) {
      for (const [severity, detail] of this.#queue.splice(0)) {
        announce(severity, detail, detail.element.isConnected ? detail.element : this.#world);
      }
    }
  }
}
