import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Report } from '../check/check.ts';
import { type Links, resolveUrl, urlOfFile } from '../check/links.ts';
import { everyTag } from '../check/tags.ts';
import { engineFiles, ENTRY_NAMES, filesIn, isEngine, isFile, isInside, wayTo } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { unusedParts } from './unused-parts.ts';
import { write } from './write.ts';

/** For making the game, and not for playing it. They are packed only if the game names them. */
const WORKING_FILE =
  /^(tests?\/|package(-lock)?\.json$|[^/]+\.(zip|tgz)$)|\.test\.[jt]s$|\.blend\d?$/;
const ENTRY_URL = new RegExp(String.raw`(?<=["'=])[^"'=\s<>]*${ENTRY_NAMES}\.js(?=["'?#\s>])`, 'g');
const NOT_FOR_PLAYERS = /^(testing\.js|html-data\.json)$/;

export interface Packed {
  readonly files: number;
  readonly bytes: number;
  readonly leftOut: readonly string[];
}

/** The copies of `dist/` that a game loads, and the folder that each has in the pack. */
class Engines {
  readonly places = new Map<string, string>();
  readonly #folder: string;
  readonly #links: Links;

  constructor(folder: string, links: Links) {
    this.#folder = folder;
    this.#links = links;
  }

  /** A file's bytes, with its URLs of the engine made to fit the pack. */
  read(path: string): Uint8Array {
    const bytes = readFileSync(path);
    if (!/\.(html?|m?js)$/i.test(path)) return bytes;
    // Latin-1 brings every other byte back as it was.
    const text = bytes.toString('latin1').replace(ENTRY_URL, (url) => {
      const entry = this.#links.pathOf(resolveUrl(url, urlOfFile(path)));
      if (!entry || !isEngine(dirname(entry))) return url;
      const packed = join(this.placeOf(dirname(entry)), basename(entry));
      return packed === entry && url[0] !== '/' ? url : `./${wayTo(dirname(path), packed)}`;
    });
    return Buffer.from(text, 'latin1');
  }

  /** One from outside moves in, and so does one in node_modules, which some hosts drop. */
  placeOf(engine: string): string {
    const folder = this.#folder;
    const stays = isInside(folder, engine) && !wayTo(folder, engine).includes('node_modules');
    const place = stays ? engine : join(folder, 'game-elements');
    this.places.set(engine, place);
    return place;
  }
}

/** Writes the game in `folder` to `out`. `report` is what `check` found in that folder. */
export function pack(folder: string, out: string, { links, trees }: Report): Packed {
  if (!isFile(join(folder, 'index.html'))) {
    throw new Refusal(`${folder} has no index.html, which is the page that a host shows.`);
  }
  if (isInside(out, folder)) throw new Refusal(`${out} holds the game itself. Name another place.`);
  const isWorkingFile = (path: string): boolean => WORKING_FILE.test(wayTo(folder, path));
  const all = filesIn(folder).filter((path) => !isInside(out, path));
  const paths = new Set(all.filter((path) => !isWorkingFile(path)));
  const engines = new Engines(folder, links);
  const named = new Set<string>();
  for (const [path, users] of links.found) {
    const user = [...users].find((other) => !isWorkingFile(other) && !/\.md$/i.test(other));
    if (!user) continue;
    named.add(path);
    if (isEngine(dirname(path)) && dirname(path) !== folder) engines.placeOf(dirname(path));
    else if (isInside(folder, path)) paths.add(path);
    else
      throw new Refusal(
        `${wayTo('.', user)} needs ${path}, which is outside the game's folder. Move it inside.`,
      );
  }
  const files = new Map([...paths].map((path) => [wayTo(folder, path), engines.read(path)]));
  // A script may load the engine by a URL that it computes.
  if (engines.places.size === 0 && isEngine(join(folder, 'dist')))
    engines.placeOf(join(folder, 'dist'));
  const tags = trees.flatMap((tree) =>
    tree[0] && paths.has(tree[0].source.path) ? [...everyTag(tree)] : [],
  );
  const unused = unusedParts(tags, files.values(), links.hasUnseenAssets);
  const isUnused = (name: string): boolean =>
    unused.includes(/^chunks\/([a-z]+)-.*\.wasm$/.exec(name)?.[1] ?? '');
  for (const [engine, place] of engines.places) {
    for (const name of engineFiles(engine)) {
      const isSpare = isUnused(name) || NOT_FOR_PLAYERS.test(name);
      if (engine === folder || (isSpare && !named.has(join(engine, name)))) continue;
      files.set(wayTo(folder, join(place, name)), readFileSync(join(engine, name)));
    }
  }
  const skipped = all.filter((path) => !paths.has(path)).map((path) => wayTo(folder, path));
  const leftOut = [...skipped, ...unused.map((name) => `the engine's ${name}.wasm`)];
  return { files: files.size, bytes: write(out, files), leftOut };
}
