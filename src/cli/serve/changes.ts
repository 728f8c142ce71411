import type { ServerResponse } from 'node:http';
import { type FSWatcher, watch } from 'chokidar';
import { wayTo } from '../files.ts';

/** The files that have changed in a folder, in order, as server-sent events. */
export class Changes {
  /** Resolves once no change can be missed. */
  readonly ready: Promise<void>;
  readonly #paths: string[] = [];
  readonly #listeners = new Set<ServerResponse>();
  readonly #watcher: FSWatcher;

  constructor(root: string) {
    this.#watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      ignored: (path) => /(^|\/)(\.|node_modules(\/|$))/.test(wayTo(root, path)),
      // An exporter writes a model in pieces, and half of one does not load.
      awaitWriteFinish: { stabilityThreshold: 100, pollInterval: 25 },
    });
    this.ready = new Promise((resolve) => this.#watcher.once('ready', resolve));
    this.#watcher.on('error', (error) => console.error(`Some edits may not show: ${error}`));
    for (const event of ['add', 'change'] as const) {
      this.#watcher.on(event, (path) => {
        this.#paths.push(`/${wayTo(root, path)}`);
        for (const listener of this.#listeners) this.#send(listener, this.count - 1);
      });
    }
  }

  get count(): number {
    return this.#paths.length;
  }

  /** Sends the changes after the first `seen`, and then each as it comes. */
  stream(seen: number, response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    for (let i = Math.max(0, Math.floor(seen)); i < this.count; i++) this.#send(response, i);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  #send(response: ServerResponse, index: number): void {
    response.write(`id: ${index + 1}\ndata: ${JSON.stringify(this.#paths[index])}\n\n`);
  }
}
