import type { Story } from 'inkjs';
import type { Variables } from '../../core.ts';

type Plain = number | boolean | string;

export const isPlain = (value: unknown): value is Plain =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/**
 * Keeps a story's numbers, flags and texts in step with the game's variables. The game has them
 * while the story rests, so nothing needs watching.
 */
export class SharedVariables {
  readonly #story: Story;
  readonly #vars: Variables;
  /** The story's values as they were last exchanged. */
  readonly #seen = new Map<string, unknown>();

  constructor(story: Story, vars: Variables) {
    this.#story = story;
    this.#vars = vars;
    const declared = Reflect.get(story.variablesState, '_globalVariables') as Map<string, unknown>;
    for (const name of declared.keys()) this.#seen.set(name, undefined);
  }

  has(name: string): boolean {
    return this.#seen.has(name);
  }

  /** Gives the story the game's values, and the game those that it lacks. */
  lend(): void {
    const state = this.#story.variablesState;
    for (const name of this.#seen.keys()) {
      const own = state.$(name);
      const value = this.#vars[name];
      if (!Object.hasOwn(this.#vars, name)) this.write(name, own);
      else if (isPlain(own) && isPlain(value) && value !== own) state.$(name, value);
      this.#seen.set(name, state.$(name));
    }
  }

  /** Gives the game what the story has changed since. */
  takeBack(): void {
    for (const [name, seen] of this.#seen) {
      const value = this.#story.variablesState.$(name);
      if (value !== seen) this.write(name, value);
      this.#seen.set(name, value);
    }
  }

  write(name: string, value: unknown): void {
    // Unlike assignment, this takes `__proto__` as a name like any other.
    const property = { value, writable: true, enumerable: true, configurable: true };
    if (isPlain(value)) Object.defineProperty(this.#vars, name, property);
  }
}
