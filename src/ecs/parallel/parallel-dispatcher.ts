import { Dispatcher, type DispatcherOptions } from '../dispatcher.ts';
import type { Entry } from '../schedule.ts';
import type { World } from '../world.ts';
import type { Failure } from './job.ts';
import type { Workload } from './parallel-system.ts';
import { clashes, isParallel, stagesOf } from './stages.ts';
import type { WorkerPool } from './worker-pool.ts';

/** A dispatcher that can also run its parallel systems on a pool of workers. */
export class ParallelDispatcher extends Dispatcher {
  readonly #pool: WorkerPool;
  #plan: { order: readonly Entry[]; stages: Entry[][] } | undefined;
  #busy = false;
  #disposals = 0;

  constructor(world: World, pool: WorkerPool, options?: DispatcherOptions) {
    super(world, options);
    this.#pool = pool;
  }

  /** The names of the systems, in groups that run at the same time. */
  stages(): string[][] {
    return this.#stages().map((stage) => stage.map(({ system }) => system.name));
  }

  override dispatch(): void {
    this.#refuseOverlap();
    super.dispatch();
  }

  /** Has the same result as `dispatch`. Rejects if a worker dies, once the others have finished. */
  async dispatchAsync(): Promise<void> {
    if (this.#pool.size === 0) return this.dispatch();
    this.#refuseOverlap();
    const disposals = this.#disposals;
    this.#busy = true;
    try {
      for (const stage of this.#stages()) {
        if (this.#disposals === disposals) await this.#runStage(stage);
      }
    } finally {
      this.#busy = false;
    }
  }

  /** Leaves the pool running, since others may use it. */
  override dispose(): void {
    this.#disposals++;
    super.dispose();
  }

  #refuseOverlap(): void {
    if (this.#busy || this.world.scope.inSystem) {
      throw new Error('This world is still being dispatched: wait for dispatchAsync.');
    }
  }

  #stages(): Entry[][] {
    const order = this.order();
    if (this.#plan?.order !== order) this.#plan = { order, stages: stagesOf(order) };
    return this.#plan.stages;
  }

  async #runStage(stage: Entry[]): Promise<void> {
    const remote = stage.filter(({ system }) => isParallel(system));
    const launches = remote.map((entry) => Promise.allSettled(this.#launch(entry)));
    for (const entry of stage) if (!remote.includes(entry)) this.run(entry);
    if (remote.length === 0) return;

    const outcomes = await this.#whileLent(remote, Promise.all(launches));
    outcomes.forEach((results, i) => {
      const [first] = results
        .flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
        .sort((a, b) => a.chunk - b.chunk);
      if (first) this.report(first.error, remote[i].system);
    });
    for (const result of outcomes.flat()) if (result.status === 'rejected') throw result.reason;
  }

  #launch(entry: Entry): Promise<Failure | undefined>[] {
    const runs: Promise<Failure | undefined>[] = [];
    this.run(entry, {
      run: (data: Record<string, unknown>, workload: Workload) => {
        const job = workload.job(data);
        const threads = Math.min(this.#pool.size, Math.ceil(job.chunks.count / job.chunks.size));
        while (runs.length < threads) runs.push(this.#pool.run(job));
      },
    });
    return runs;
  }

  /** Other code runs while the workers do. For it the world is as if inside a system. */
  async #whileLent<T>(remote: Entry[], work: Promise<T>): Promise<T> {
    const { scope } = this.world;
    scope.inSystem = true;
    scope.guard = (type, writing) => {
      const holder = remote.find(({ system }) => clashes(system, type, writing))?.system;
      if (holder) throw new Error(`System "${holder.name}" is using "${type.name}" on a worker.`);
    };
    try {
      return await work;
    } finally {
      scope.guard = undefined;
      scope.leaveSystem();
    }
  }
}
