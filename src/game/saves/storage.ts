import type { Problem } from '../../runtime/diagnostics.ts';
import { messageOf } from '../../schema/text.ts';
import type { Page } from '../markup/page.ts';
import { readSave, type SaveData, type SaveError } from './format.ts';

/** One game's place in the browser's storage. It never writes over a save that it cannot read. */
export class SaveStorage {
  readonly #page: Page;
  readonly #warn: (problem: Problem) => void;
  /** The text that was last found readable, which need not be checked again. */
  #known: string | null = null;

  constructor(page: Page, warn: (problem: Problem) => void) {
    this.#page = page;
    this.#warn = warn;
  }

  /** Undefined if there is none, or the storage is blocked. Throws a `SaveError` for a bad one. */
  read(key: string): SaveData | undefined {
    const text = this.#access('read', () => this.#page.storage.getItem(key)) ?? null;
    const save = text === null ? undefined : readSave(text);
    this.#known = text;
    return save;
  }

  write(key: string, save: SaveData): void {
    this.#access('stored', () => {
      // Another tab, with a newer release, may have written since.
      const text = this.#page.storage.getItem(key);
      if (text !== null && text !== this.#known && !this.isReadable(key)) return;
      this.#page.storage.setItem(key, (this.#known = JSON.stringify(save)));
    });
  }

  /** False if there is none. Warns of one that cannot be read. */
  isReadable(key: string): boolean {
    try {
      return this.read(key) !== undefined;
    } catch (error) {
      const { code, message } = error as SaveError;
      this.#warn({ code, message: `${message} It stays under "${key}", and autosave is off.` });
      return false;
    }
  }

  #access<T>(verb: string, use: () => T): T | undefined {
    try {
      return use();
    } catch (error) {
      const isFull = error instanceof Error && error.name === 'QuotaExceededError';
      const cause = isFull ? 'is full' : `is blocked (${messageOf(error)})`;
      const message = `The game could not be ${verb}: the browser's storage ${cause}.`;
      this.#warn({ code: isFull ? 'storage-full' : 'storage-blocked', message });
      return undefined;
    }
  }
}
