import type { Failure, Job } from './job.ts';
import { availableThreads, startThread, type Thread } from './threads.ts';

/** The settings of a `WorkerPool`. */
export interface WorkerPoolOptions {
  /** The most workers to start. By default, one for each core. */
  readonly size?: number;
  /** Milliseconds that a worker may take to call `serveSystems`. 30,000 by default. */
  readonly startTimeout?: number;
}

interface Task {
  readonly job: Job;
  readonly resolve: (failure: Failure | undefined) => void;
  readonly reject: (error: Error) => void;
}

interface Member {
  readonly thread: Thread;
  task: Task | undefined;
  /** Set until the worker is ready. */
  startTimer: ReturnType<typeof setTimeout> | undefined;
}

/** Workers that start on demand and are replaced if they die. Many worlds can share a pool. */
export class WorkerPool {
  /** 0 where threads cannot share memory: dispatchers then run everything in place. */
  readonly size: number;
  readonly #module: URL | string;
  readonly #startTimeout: number;
  readonly #members = new Set<Member>();
  readonly #queue: Task[] = [];
  #disposed = false;

  /** `module` is the URL of a module that calls `serveSystems`. */
  constructor(module: URL | string, { size, startTimeout = 30_000 }: WorkerPoolOptions = {}) {
    if (size !== undefined && !(Number.isInteger(size) && size >= 0)) {
      throw new RangeError('The size of a pool must be a whole number, 0 or more.');
    }
    const available = availableThreads();
    this.size = available && (size ?? available);
    this.#module = module;
    this.#startTimeout = startTimeout;
  }

  /** @internal Resolves with what the system threw, if anything. Rejects if the worker dies. */
  run(job: Job): Promise<Failure | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#disposed) throw new Error('The worker pool was disposed of.');
      const task = { job, resolve, reject };
      const idle = [...this.#members].find((member) => !member.task);
      if (idle) this.#give(idle, task);
      else if (this.#members.size < this.size) this.#start(task);
      else this.#queue.push(task);
    });
  }

  /** Stops the workers. Dispatches that wait for them reject. */
  dispose(): void {
    this.#disposed = true;
    for (const member of this.#members) this.#bury(member, 'the pool was disposed of');
  }

  #start(task: Task): void {
    const thread = startThread(this.#module, {
      ready: () => {
        clearTimeout(member.startTimer);
        this.#give(member, task);
      },
      message: (failure) => {
        member.task?.resolve(failure as Failure | undefined);
        this.#give(member, this.#queue.shift());
      },
      died: (cause) => this.#bury(member, cause),
    });
    const giveUp = (): void => this.#bury(member, 'it did not call serveSystems in time');
    const member: Member = { thread, task, startTimer: setTimeout(giveUp, this.#startTimeout) };
    this.#members.add(member);
  }

  #give(member: Member, task: Task | undefined): void {
    member.task = task;
    member.thread.hold(task !== undefined);
    if (!task) return;
    try {
      member.thread.post(task.job);
    } catch (error) {
      // A resource that cannot be cloned is the system's fault, not the worker's.
      task.resolve({ chunk: 0, error });
      this.#give(member, this.#queue.shift());
    }
  }

  #bury(member: Member, cause: string): void {
    if (!this.#members.delete(member)) return;
    clearTimeout(member.startTimer);
    member.thread.terminate();
    const { task } = member;
    task?.reject(new Error(`The worker for system "${task.job.system}" died: ${cause}.`));
    for (const { job, resolve, reject } of this.#queue.splice(0))
      this.run(job).then(resolve, reject);
  }
}
