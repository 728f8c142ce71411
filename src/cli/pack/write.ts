import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { isFolder, PACK_MARK } from '../files.ts';
import { Refusal } from '../refusal.ts';

type Files = ReadonlyMap<string, Uint8Array>;

function writeFile(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function writeFolder(out: string, files: Files): void {
  if (existsSync(out)) {
    const names = isFolder(out) ? readdirSync(out) : undefined;
    const visible = names?.filter((name) => !name.startsWith('.'));
    if (!names || !visible || (visible.length > 0 && !names.includes(PACK_MARK))) {
      throw new Refusal(`${out} holds files that pack did not write. Name a new or empty folder.`);
    }
    // Hidden files stay, such as the repository of a folder that is published by pushing it.
    for (const name of visible) rmSync(join(out, name), { recursive: true });
  }
  writeFile(join(out, PACK_MARK), 'game-elements pack wrote this folder, and may replace it.\n');
  for (const [name, bytes] of files) writeFile(join(out, name), bytes);
}

/** Writes a zip file or a folder, by the ending of `out`, and gives its size in bytes. */
export function write(out: string, files: Files): number {
  if (/\.zip$/i.test(out)) {
    const zip = zipSync(Object.fromEntries(files));
    writeFile(out, zip);
    return zip.length;
  }
  writeFolder(out, files);
  return [...files.values()].reduce((sum, { length }) => sum + length, 0);
}
