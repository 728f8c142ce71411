// The only file that knows Node's threads from a browser's.

const workerName = 'game-elements-ecs';

interface NodePort {
  on(event: string, listener: (value: unknown) => void): unknown;
  postMessage(message: unknown): void;
}

interface NodeWorker extends NodePort {
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

interface NodeModules {
  worker_threads: {
    Worker: new (url: URL, options: { workerData: string }) => NodeWorker;
    parentPort: NodePort | null;
    workerData: unknown;
  };
  os: { availableParallelism(): number };
}

/** No import, so that bundlers for the browser have nothing to resolve. */
function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as {
    process?: { getBuiltinModule?(name: Name): NodeModules[Name] };
  };
  return process?.getBuiltinModule?.(name);
}

/** How many threads could share memory with this one: 0 on a page that is not isolated. */
export function availableThreads(): number {
  const os = nodeModule('os');
  if (os) return os.availableParallelism();
  return globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 0;
}

export interface Thread {
  post(message: unknown): void;
  /** Whether the thread keeps a Node process from ending. */
  hold(held: boolean): void;
  terminate(): void;
}

export interface ThreadListener {
  ready(): void;
  message(message: unknown): void;
  died(cause: string): void;
}

/** Starts a module as a worker. Its first message is the greeting of `serveThread`. */
export function startThread(module: URL | string, listener: ThreadListener): Thread {
  let greeted = false;
  const receive = (message: unknown): void => {
    if (greeted) listener.message(message);
    else listener.ready();
    greeted = true;
  };
  const threads = nodeModule('worker_threads');
  if (threads) {
    const worker = new threads.Worker(new URL(module), { workerData: workerName });
    worker.on('message', receive);
    worker.on('error', (error) => listener.died(String(error)));
    worker.on('exit', (code) => listener.died(`it exited with code ${String(code)}`));
    return {
      post: (message) => worker.postMessage(message),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  }
  const worker = new Worker(module, { type: 'module', name: workerName });
  worker.onmessage = ({ data }) => {
    // A worker that closes raises no event, but its lock comes free.
    if (!greeted) void navigator.locks.request(String(data), () => listener.died('it closed'));
    receive(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    listener.died(event.message ?? 'its module did not load');
  };
  return {
    post: (message) => worker.postMessage(message),
    hold: () => {},
    terminate: () => worker.terminate(),
  };
}

/** In a pool's worker, answers each message with what `answer` posts. Elsewhere, does nothing. */
export function serveThread(
  answer: (message: unknown, post: (reply: unknown) => void) => void,
): void {
  const threads = nodeModule('worker_threads');
  if (threads?.parentPort && threads.workerData === workerName) {
    const port = threads.parentPort;
    port.on('message', (message) => answer(message, (reply) => port.postMessage(reply)));
    port.postMessage(workerName);
  } else if ('WorkerGlobalScope' in globalThis && self.name === workerName) {
    self.onmessage = ({ data }) => answer(data, (reply) => self.postMessage(reply));
    const lock = crypto.randomUUID();
    void navigator.locks.request(lock, () => new Promise(() => self.postMessage(lock)));
  }
}
