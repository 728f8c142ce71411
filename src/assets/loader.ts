import type { TextureFormat } from '../gpu/resources.ts';

/** A failure whose message tells the author the likely cause. */
export class AssetError extends Error {
  /** The kind of failure, as `game-error` reports it. */
  readonly code: string;
  /** The file that failed. */
  readonly url: string;

  constructor(code: string, url: string, cause: string) {
    super(`Could not load ${url.startsWith('data:') ? 'a data: URL' : url}: ${cause}`);
    this.code = code;
    this.url = url;
  }
}

/** What a loader is given beside the bytes of its file. */
export interface LoadContext {
  /** The file's absolute URL, to resolve others against. */
  readonly url: string;
  /** Aborts when nobody wants the asset any more. */
  readonly signal: AbortSignal;
  /** The block-compressed formats that the device samples. */
  readonly compressedFormats: ReadonlySet<TextureFormat>;
  /** Fetches another file by its absolute URL. Rejects with an `AssetError`. */
  fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>>;
  /** Reports a part that failed, such as a texture, while the asset as a whole still loads. */
  report(error: AssetError): void;
}

/** Turns a file's bytes into an asset. */
export type Loader<T> = (bytes: Uint8Array<ArrayBuffer>, context: LoadContext) => Promise<T>;
