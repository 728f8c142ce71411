// From the URLs in a game's files to the files on disk.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { didYouMean } from '../../schema/suggest.ts';
import { isFile, isFolder, isInside } from '../files.ts';
import type { Findings, Place } from './source.ts';

// A URL that begins with "/" loses the folder "disk", which tells it from a relative one.
const ORIGIN = 'https://game.invalid';
const DISK = '/disk';

export const urlOfFile = (path: string): string => ORIGIN + DISK + pathToFileURL(path).pathname;

export const resolveUrl = (url: string, base: string): string =>
  URL.canParse(url, base) ? new URL(url, base).href : '';

/** The files that a game refers to. */
export class Links {
  /** Each file that was found, with the files that name it. */
  readonly found = new Map<string, Set<string>>();
  /** Whether the game loads an asset that cannot be looked at here. */
  hasUnseenAssets = false;
  /** What a URL that begins with "/" starts from. */
  root = '';
  readonly #findings: Findings;
  readonly #listings = new Map<string, string[]>();

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Undefined for a URL of another host. */
  pathOf(url: string): string | undefined {
    if (!url.startsWith(`${ORIGIN}/`)) return undefined;
    const pathname = new URL(url).pathname.replace(/%(?![\da-f]{2})/gi, '%25');
    try {
      if (pathname.startsWith(`${DISK}/`))
        return fileURLToPath(`file://${pathname.slice(DISK.length)}`);
      // Bundlers serve the folder "public" at the root.
      const places = ['', 'public'].map((folder) =>
        join(this.root, folder, decodeURIComponent(pathname)),
      );
      return places.find(isFile) ?? places[0];
    } catch {
      return join(this.root, pathname);
    }
  }

  /** The file at a URL. If it should be here and is not, this reports it, beginning with `use`. */
  require(url: string, place: Place, use: string): string | undefined {
    const path = this.pathOf(url);
    if (path === undefined) return undefined;
    const hint = this.#faultOf(path) ?? (isFile(path) ? undefined : 'That is a folder.');
    if (hint !== undefined) {
      this.#findings.add(place, 'missing-file', `${use}, but there is no such file. ${hint}`);
      return undefined;
    }
    this.found.set(path, (this.found.get(path) ?? new Set()).add(place.source.path));
    return path;
  }

  /** Goes by the listings, since a disk may ignore case where a host does not. */
  #faultOf(path: string): string | undefined {
    const [folder, name] = [dirname(path), basename(path)];
    if (isInside(path, this.root)) return undefined;
    const outer = this.#faultOf(folder);
    if (outer !== undefined) return outer;
    const names = this.#listings.get(folder) ?? (isFolder(folder) ? readdirSync(folder) : []);
    this.#listings.set(folder, names);
    if (names.some((other) => other.normalize() === name.normalize())) return undefined;
    const sameLetters = names.find((other) => other.toLowerCase() === name.toLowerCase());
    return sameLetters
      ? `Did you mean "${sameLetters}"? Hosts tell upper case from lower.`
      : didYouMean(name, names);
  }
}
