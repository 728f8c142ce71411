import { AssetError } from './loader.ts';

/** A download that receives nothing for this long is given up, so that no world waits for ever. */
const STALL_SECONDS = 30;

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

async function readBody(response: Response, onData: () => void): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const reader = response.body?.getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    chunks.push(part.value);
    onData();
  }
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Downloads a file. Rejects with an `AssetError` that names the likely cause. */
export async function fetchBytes(
  url: string,
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALL_SECONDS * 1000);
  };
  try {
    restartTimer();
    const response = await fetch(url, { signal: AbortSignal.any([signal, stall.signal]) });
    if (response.ok) return await readBody(response, restartTimer);
    const advice = response.status === 404 ? ' (not found). Check the path and its case' : '';
    throw new AssetError('http-error', url, `the server answered ${response.status}${advice}.`);
  } catch (error) {
    if (error instanceof AssetError) throw error;
    const cause = stall.signal.aborted
      ? `nothing arrived for ${STALL_SECONDS} seconds.`
      : networkCause(url);
    throw new AssetError('network-error', url, cause);
  } finally {
    clearTimeout(timer);
  }
}

/** As `fetchBytes`, for files that are never HTML, which is what share links and 404 pages give. */
export async function fetchData(
  url: string,
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await fetchBytes(url, signal);
  if (
    /^\s*<(!doctype html|html|head|body)/i.test(new TextDecoder().decode(bytes.subarray(0, 256)))
  ) {
    const cause = 'the server sent an HTML page in its place. Link to the file itself.';
    throw new AssetError('html-page', url, cause);
  }
  return bytes;
}
