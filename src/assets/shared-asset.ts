import type { TextureFormat } from '../gpu/resources.ts';
import { messageOf } from '../schema/text.ts';
import type { Download, fetchData } from './fetch-bytes.ts';
import { AssetError, type Loader } from './loader.ts';

export type CompressedFormats = () => Promise<ReadonlySet<TextureFormat>>;

export interface AssetSource<T> {
  readonly importLoader: () => Promise<Loader<T>>;
  readonly download: typeof fetchData;
}

/** One file, loaded once for every world on the page that holds it. */
export class SharedAsset<T> {
  readonly url: string;
  state: 'pending' | 'ready' | 'failed' = 'pending';
  value: T | undefined;
  /** Why it failed, or which of its parts did. */
  errors: AssetError[] = [];
  /** Whether the latest load failed, also where an earlier one left a value. */
  loadFailed = false;
  /** Resolves when the latest load has ended, well or not. */
  settled: Promise<void>;
  /** Each is called whenever a load ends. The asset stays for as long as there is one. */
  readonly holders = new Set<() => void>();
  /** Called as bytes arrive. */
  readonly progressListeners = new Set<() => void>();
  /** The URLs that it has asked for: its own, and those of the files that it names. */
  readonly files = new Set<string>();
  readonly #source: AssetSource<T>;
  readonly #transfers = new Map<string, [received: number, expected: number]>();
  #abort = new AbortController();

  constructor(url: string, source: AssetSource<T>, formats: CompressedFormats) {
    this.url = url;
    this.#source = source;
    this.settled = this.#load(formats, false);
  }

  /** Over the file and those that it refers to, as far as they are known. */
  get bytes(): { received: number; expected: number } {
    const sum = { received: 0, expected: 0 };
    for (const [received, expected] of this.#transfers.values()) {
      sum.received += received;
      // A compressed response grows past its stated length.
      sum.expected += Math.max(received, expected);
    }
    return sum;
  }

  /** Fetches the file again. The old value stays in use until then, and if that fails. */
  reload(formats: CompressedFormats): void {
    this.cancel();
    this.#abort = new AbortController();
    this.#transfers.clear();
    this.settled = this.#load(formats, true);
  }

  cancel(): void {
    this.#abort.abort();
  }

  async #load(formats: CompressedFormats, fresh: boolean): Promise<void> {
    const { url } = this;
    const { signal } = this.#abort;
    const errors: AssetError[] = [];
    const options: Download = {
      signal,
      fresh,
      onProgress: (part, received, expected) => {
        this.#transfers.set(part, [received, expected]);
        for (const listener of this.progressListeners) listener();
      },
    };
    const download = (part: string): ReturnType<typeof fetchData> => {
      this.files.add(part);
      return this.#source.download(part, options);
    };
    let failed = false;
    try {
      const [bytes, loader, compressedFormats] = await Promise.all([
        download(url),
        this.#source.importLoader(),
        formats(),
      ]);
      const report = (error: AssetError): void => void errors.push(error);
      const value = await loader(bytes, {
        url,
        signal,
        compressedFormats,
        fetchBytes: download,
        report,
      });
      if (!signal.aborted) [this.value, this.state] = [value, 'ready'];
    } catch (error) {
      const cause = messageOf(error);
      errors.push(error instanceof AssetError ? error : new AssetError('load-failed', url, cause));
      failed = true;
    }
    // Whoever waits for a load that a reload has replaced waits for that one.
    if (signal.aborted) return signal === this.#abort.signal ? undefined : this.settled;
    this.errors = errors;
    this.loadFailed = failed;
    if (failed && this.state === 'pending') this.state = 'failed';
    for (const notify of [...this.holders]) if (this.holders.has(notify)) notify();
  }
}
