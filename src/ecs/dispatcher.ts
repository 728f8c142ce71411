import { runOrder, type Entry } from './schedule.ts';
import type { System } from './system.ts';
import { SystemInstance } from './system-instance.ts';
import type { World } from './world.ts';

/** How a dispatcher treats the mistakes of its systems. */
export interface DispatcherOptions {
  /** Hears of a system whose `setup`, `run` or `dispose` threw. By default the console does. */
  readonly onError?: (error: unknown, systemName: string) => void;
  /** Makes a system throw when it reaches for something that it did not declare. */
  readonly development?: boolean;
}

/** Runs systems over a world, in the order that they declare. It never calls `maintain`. */
export class Dispatcher {
  /** The world that its systems run over. */
  readonly world: World;
  readonly #options: DispatcherOptions;
  readonly #entries: Entry[] = [];
  #order: Entry[] | undefined;
  #section = 0;

  constructor(world: World, options: DispatcherOptions = {}) {
    this.world = world;
    this.#options = options;
  }

  /** Sets the system up now. One whose set-up throws is reported, and never runs. */
  add(system: System): this {
    if (this.has(system.name)) throw new Error(`A system named "${system.name}" was added twice.`);
    let instance: SystemInstance | undefined;
    try {
      instance = new SystemInstance(this.world, system, this.#options.development ?? false);
    } catch (error) {
      this.report(error, system);
    }
    this.#entries.push({ system, section: this.#section, instance });
    this.#order = undefined;
    return this;
  }

  /** Whether a system, or one of that name, has been added. */
  has(wanted: System | string): boolean {
    return this.#entries.some(({ system }) => system === wanted || system.name === wanted);
  }

  /** Systems added from now on run after all those added so far. */
  barrier(): this {
    this.#section++;
    return this;
  }

  /** Runs every system once, on this thread. Throws for a cycle or an unknown dependency. */
  dispatch(): void {
    const order = this.order();
    // A system may dispose of the dispatcher, which ends the dispatch.
    for (let i = 0; i < order.length && this.#entries.length > 0; i++) this.run(order[i]);
  }

  /** Disposes of the systems, last added first. */
  dispose(): void {
    this.#order = undefined;
    for (const { system, instance } of this.#entries.splice(0).reverse()) {
      try {
        instance?.dispose();
      } catch (error) {
        this.report(error, system);
      }
    }
  }

  /** @internal The same array until a system is added. */
  protected order(): readonly Entry[] {
    return (this.#order ??= runOrder(this.#entries));
  }

  /** @internal */
  protected run({ system, instance }: Entry, body?: Pick<System, 'run'>): void {
    try {
      instance?.run(body);
    } catch (error) {
      this.report(error, system);
    }
  }

  /** @internal */
  protected report(error: unknown, { name }: System): void {
    if (this.#options.onError) this.#options.onError(error, name);
    else console.error(`System "${name}" failed:`, error);
  }
}
