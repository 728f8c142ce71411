import '../../components/index.ts';
import type { Problem, Severity } from '../runtime/diagnostics.ts';

/** A warning or an error that was raised during a test. */
export interface TestProblem extends Problem {
  /** Which of the two it is. */
  readonly severity: Severity;
  /** Absent in the blank preset, which has no tags. */
  readonly element?: Element;
}

/** `true` is an attribute with no value, and `null` is none. */
export type WorldAttributes = Readonly<Record<string, string | number | boolean | null>>;

type World = HTMLElementTagNameMap['game-world'];

const WORLD: WorldAttributes = { manual: true, renderer: 'none', style: 'width:160px;height:90px' };

const list = (problems: readonly Problem[]): string =>
  problems.map(({ code, message }) => `\n  ${code}: ${message}`).join('');

/** A test's part of the page, and the warnings and errors that the whole page raises meanwhile. */
export class TestBed {
  readonly #problems: TestProblem[] = [];
  readonly #listening = new AbortController();
  #container: HTMLElement | undefined;

  constructor() {
    for (const severity of ['warning', 'error'] as const) {
      const record = (event: GlobalEventHandlersEventMap['game-error']): void => {
        event.preventDefault();
        this.report({ severity, ...event.detail });
      };
      globalThis.document?.addEventListener(`game-${severity}`, record, {
        signal: this.#listening.signal,
      });
    }
  }

  /** @internal */
  report(problem: TestProblem): void {
    this.#problems.push(problem);
  }

  /** Adds markup to the page, and returns the element that holds it. */
  add(html: string): HTMLElement {
    if (!globalThis.document) {
      throw new Error('Tags need a browser. Without one, only the preset "blank" works.');
    }
    this.#container ??= document.body.appendChild(document.createElement('div'));
    const holder = this.#container.appendChild(document.createElement('div'));
    // The markup is the test's own code, and has to be parsed just as a page's is.
    holder.innerHTML = html;
    return holder;
  }

  /** A manual 160×90 world around `html`, once it is ready. It has no GPU unless `renderer` is set. */
  async mount(html: string, attributes: WorldAttributes = {}): Promise<World> {
    const written = Object.entries({ ...WORLD, ...attributes })
      .filter(([, value]) => value !== null)
      .map(
        ([name, value]) =>
          `${name}="${value === true ? '' : String(value).replaceAll('"', '&quot;')}"`,
      );
    const world = this.add(`<game-world ${written.join(' ')}>${html}</game-world>`)
      .firstElementChild as World;
    await world.ready;
    return world;
  }

  /** The warnings and errors so far, which then no longer fail the test. */
  takeProblems(): TestProblem[] {
    return this.#problems.splice(0);
  }

  /** Takes the problems, and throws unless there is just one, with this code and these phrases. */
  expectProblem(code: string, ...phrases: string[]): TestProblem {
    const taken = this.takeProblems();
    if (taken.length !== 1 || taken[0].code !== code) {
      throw new Error(
        `Expected one problem, "${code}", but there were ${taken.length}.${list(taken)}`,
      );
    }
    const missing = phrases.find((phrase) => !taken[0].message.includes(phrase));
    if (missing !== undefined)
      throw new Error(`Expected "${missing}" in the problem:${list(taken)}`);
    return taken[0];
  }

  /** Lets the worlds settle, and throws if there is a problem that the test has not taken. */
  async verify(): Promise<void> {
    for (const world of this.#container?.querySelectorAll('game-world') ?? [])
      await world.settled();
    const left = this.takeProblems();
    if (left.length > 0) throw new Error(`Unexpected problems:${list(left)}`);
  }

  /** @internal The problems that may explain a failure, for its message. */
  describeProblems(): string {
    return this.#problems.length > 0 ? `\nThe game had also reported:${list(this.#problems)}` : '';
  }

  /** Removes all that was added, and resolves when its worlds have ended. */
  async dispose(): Promise<void> {
    this.#container?.remove();
    // A world ends a task after its removal, in case it is only being moved.
    await new Promise((resolve) => setTimeout(resolve));
    this.#listening.abort();
  }
}
