import { dataOf, runChunks, type Job } from './job.ts';
import type { ParallelSystem } from './parallel-system.ts';
import { serveThread } from './threads.ts';

/**
 * Call this once, in the module that a `WorkerPool` starts, to offer systems to the pool.
 * It does nothing outside a pool's worker, so the page can import the same module.
 */
export function serveSystems(...systems: ParallelSystem[]): void {
  serveThread((message, post) => {
    const job = message as Job;
    const system = systems.find(({ name }) => name === job.system);
    const failure = system
      ? runChunks(system.kernel, dataOf(job), job.chunks)
      : { chunk: 0, error: new Error(`The pool's module does not serve "${job.system}".`) };
    try {
      post(failure);
    } catch {
      // What the system threw cannot be cloned.
      post({ ...failure, error: new Error(String(failure?.error)) });
    }
  });
}
