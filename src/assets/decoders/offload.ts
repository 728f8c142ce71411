// Runs a decoder in a worker where the page allows one, and on the main thread otherwise.
// The worker's script is the decoder's own module, so it needs no build step and no blob: URL.
// Such a module should import little besides this one.

const IDLE_MILLISECONDS = 3000;

type Job<Input, Output> = (input: Input) => Output | Promise<Output>;
type Reply<Output> = { readonly id: number } & ({ output: Output } | { failure: string });

interface ScriptPolicy {
  createScriptURL(url: string): string;
}
declare const trustedTypes:
  { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy } | undefined;
let policy: ScriptPolicy | undefined;

function startWorker(moduleUrl: string, name: string): Worker | undefined {
  try {
    if (new URL(moduleUrl).origin !== origin) return undefined;
    if (typeof trustedTypes !== 'undefined') {
      // The policy never leaves this module, and sees only our own modules' URLs.
      policy ??= trustedTypes.createPolicy('game-elements', { createScriptURL: (url) => url });
    }
    return new Worker(policy?.createScriptURL(moduleUrl) ?? moduleUrl, { type: 'module', name });
  } catch {
    return undefined;
  }
}

function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === 'object' && value ? Object.values(value).flatMap(buffersIn) : [];
}

function serve<Input, Output>(job: Job<Input, Output>): void {
  addEventListener('message', async ({ data: [id, input] }: MessageEvent<[number, Input]>) => {
    try {
      const output = await job(input);
      postMessage({ id, output }, { transfer: buffersIn(output) });
    } catch (error) {
      postMessage({ id, failure: error instanceof Error ? error.message : String(error) });
    }
  });
}

/**
 * Wraps `job`, which the module at `moduleUrl` defines as it loads. Input is copied to the worker
 * with the whole buffer of each typed array, so pass slices.
 */
export function offload<Input, Output>(
  label: string,
  moduleUrl: string,
  job: Job<Input, Output>,
): (input: Input) => Promise<Output> {
  const name = `game-elements ${label}`;
  if ('WorkerGlobalScope' in globalThis && self.name === name) serve(job);

  const waiting = new Map<number, (reply?: Reply<Output>) => void>();
  let worker: Worker | undefined;
  let isRefused = false;
  let nextId = 0;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    worker?.terminate();
    worker = undefined;
  }

  function start(): void {
    worker = startWorker(moduleUrl, name);
    isRefused = !worker;
    worker?.addEventListener('message', ({ data }: MessageEvent<Reply<Output>>) => {
      waiting.get(data.id)?.(data);
      waiting.delete(data.id);
      if (!waiting.size) idleTimer = setTimeout(stop, IDLE_MILLISECONDS);
    });
    // A CSP refuses a worker only after it has been made.
    worker?.addEventListener('error', (event) => {
      event.preventDefault();
      isRefused = true;
      stop();
      for (const resolve of waiting.values()) resolve();
      waiting.clear();
    });
  }

  return async (input) => {
    clearTimeout(idleTimer);
    if (!worker && !isRefused) start();
    const reply =
      worker &&
      (await new Promise<Reply<Output> | undefined>((resolve) => {
        waiting.set(nextId, resolve);
        worker?.postMessage([nextId++, input]);
      }));
    if (!reply) return job(input);
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.output;
  };
}
