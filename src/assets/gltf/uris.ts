import { quote, Refusal } from './json.ts';
import type { Bytes } from './source.ts';

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri);
}

/** Decoded here because a page's CSP may forbid fetching `data:` URLs. */
export function decodeDataUri(uri: string): Bytes {
  const comma = uri.indexOf(',');
  let data = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(uri.slice(0, comma))) data = atob(data);
  } catch {
    throw new Refusal('a data: URI in it is not valid base64.');
  }
  const bytes = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i++) bytes[i] = data.charCodeAt(i);
  return bytes;
}

/** A drive letter, a network share, a file: URL or a home folder. */
const AUTHORS_DISK = /^([a-z](:|%3A)|\\\\|file:|~\/|\/(Users|home|Volumes)\/)/i;

/** The URLs where a file that a model names may be, likeliest first. */
export function placesToLook(uri: string, modelUrl: string, folder?: string): string[] {
  // Exporters write plain file names, in which "#" and a lone "%" mean themselves.
  const path = uri.replace(/\\|%5C/gi, '/').replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
  const name = path.slice(path.split('?', 1)[0].lastIndexOf('/') + 1);
  const isStale = AUTHORS_DISK.test(uri);
  const places = isStale ? [] : [path];
  if (folder) places.push(folder.replace(/\/?$/, '/') + name);
  if (!/^(https?:|\/\/)/i.test(uri)) places.push(`./${name}`);
  const urls = places.filter((place) => URL.canParse(place, modelUrl));
  if (!urls.length) throw new Refusal(`it names the file ${quote(uri)}, which has no address.`);
  return [...new Set(urls.map((place) => new URL(place, modelUrl).href))];
}

/** The first result that works. When none does, the first failure says the most. */
export async function firstThatLoads<T, R>(
  options: readonly T[],
  load: (option: T) => Promise<R>,
): Promise<R> {
  const failures: unknown[] = [];
  for (const option of options) {
    try {
      return await load(option);
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}
