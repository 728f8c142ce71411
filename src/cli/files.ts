import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Refusal } from './refusal.ts';

/** Marks a folder that `pack` wrote, which it may replace and which is no part of a game. */
export const PACK_MARK = '.packed';

/** The names of the engine's entry scripts, as part of a pattern. */
export const ENTRY_NAMES = '(?:game-elements|engine|render|math|ecs|testing)';
const ENTRY_FILE = new RegExp(`^${ENTRY_NAMES}\\.js$`);

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

export function requireFolder(path: string): void {
  if (!isFolder(path)) throw new Refusal(`There is no folder ${path}.`);
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The way from a folder to a path, with forward slashes on every system. */
export const wayTo = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');

/** Whether a folder is a copy of `dist/`. */
export const isEngine = (folder: string): boolean =>
  isFile(join(folder, 'game-elements.js')) && isFolder(join(folder, 'chunks'));

/** A game's own files may lie beside these, where `dist/` was copied into its folder. */
export function isEngineScript(path: string): boolean {
  const folder = dirname(path);
  if (basename(folder) === 'chunks') return isEngine(dirname(folder));
  return ENTRY_FILE.test(basename(path)) && isEngine(folder);
}

/** The files of a game: not those of the engine, of packages or of a pack, nor hidden ones. */
export function filesIn(folder: string, outer: readonly string[] = []): string[] {
  const real = realpathSync(folder);
  // A link may lead back to a folder above it.
  if (outer.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (!isFolder(path)) return isFile(path) ? [path] : [];
      const isForeign = isEngine(path) || existsSync(join(path, PACK_MARK));
      return isForeign ? [] : filesIn(path, [...outer, real]);
    });
}

/** The files of `dist/` that a browser may ask for, and their licences, from that folder. */
export function engineFiles(engine: string): string[] {
  return filesIn(engine)
    .map((path) => wayTo(engine, path))
    .filter((name) => !/^(cli|types)\/|\.map$/.test(name));
}
