import { takeResponse } from './early-requests.ts';
import { AssetError } from './loader.ts';

/** A download that receives nothing for this long is given up, so that no world waits for ever. */
const STALL_SECONDS = 30;
const RETRY_DELAYS_MS = [200, 600];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

type Bytes = Uint8Array<ArrayBuffer>;

export interface Download {
  readonly signal: AbortSignal;
  /** Goes past the browser's cache. */
  readonly fresh?: boolean;
  /** `expected` is 0 where the server does not say. */
  onProgress?(url: string, received: number, expected: number): void;
}

/** Files that scripts have supplied as bytes, by their `memory:` URLs. */
export const memoryFiles = new Map<string, Bytes>();

/** A failure that may pass. */
class PassingError extends AssetError {}

function networkCause(url: string): string {
  const { protocol, origin } = new URL(url);
  if (protocol === 'file:') return 'browsers do not fetch from file: URLs. Serve the page by HTTP.';
  if (protocol === 'http:' && location.protocol === 'https:') {
    return 'an HTTPS page may not fetch from an http: URL.';
  }
  return origin === location.origin
    ? "the server did not answer, or the page's Content-Security-Policy forbids the request."
    : 'its host did not answer, or sends no CORS header (Access-Control-Allow-Origin) for this page.';
}

async function readBody(response: Response, onData: (received: number) => void): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  const reader = response.body?.getReader();
  let length = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    chunks.push(part.value);
    onData((length += part.value.length));
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function request(url: string, signal: AbortSignal, fresh = false): Promise<Response> {
  if (fresh) return fetch(url, { signal, cache: 'reload' });
  return takeResponse(url, signal) ?? fetch(url, { signal });
}

async function fetchOnce(url: string, { signal, fresh, onProgress }: Download): Promise<Bytes> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALL_SECONDS * 1000);
  };
  try {
    restartTimer();
    const response = await request(url, AbortSignal.any([signal, stall.signal]), fresh);
    const { ok, status, headers } = response;
    if (!ok) {
      const advice = status === 404 ? ' (not found). Check the path and its case' : '';
      const Failure = PASSING_STATUSES.includes(status) ? PassingError : AssetError;
      throw new Failure('http-error', url, `the server answered ${status}${advice}.`);
    }
    const expected = Number(headers.get('content-length'));
    return await readBody(response, (received) => {
      restartTimer();
      onProgress?.(url, received, expected);
    });
  } catch (error) {
    if (error instanceof AssetError) throw error;
    if (stall.signal.aborted) {
      throw new AssetError('network-error', url, `nothing arrived for ${STALL_SECONDS} seconds.`);
    }
    const Failure = url.startsWith('http') ? PassingError : AssetError;
    throw new Failure('network-error', url, networkCause(url));
  } finally {
    clearTimeout(timer);
  }
}

/** Downloads a file, trying again after network errors. Rejects with the likely cause. */
export async function fetchBytes(url: string, download: Download): Promise<Bytes> {
  if (url.startsWith('memory:')) {
    const bytes = memoryFiles.get(url);
    if (bytes) return bytes;
    throw new AssetError('not-found', url, 'no bytes of that name are held.');
  }
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await fetchOnce(url, download);
    } catch (error) {
      if (!(error instanceof PassingError) || download.signal.aborted) throw error;
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
  return fetchOnce(url, download);
}

/** As `fetchBytes`, for files that are never HTML, which is what share links and 404 pages give. */
export async function fetchData(url: string, download: Download): Promise<Bytes> {
  const bytes = await fetchBytes(url, download);
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  if (/^\s*<(!doctype html|html|head|body)/i.test(start)) {
    const cause = 'the server sent an HTML page in its place. Link to the file itself.';
    throw new AssetError('html-page', url, cause);
  }
  return bytes;
}
