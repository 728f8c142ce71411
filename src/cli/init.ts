import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { engineFiles, filesIn, isFolder, wayTo } from './files.ts';
import { Refusal } from './refusal.ts';

const EDITOR_SETTINGS = '{\n  "html.customData": ["./dist/html-data.json"]\n}\n';

function copy(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to);
}

/** Writes a small game, with its own copy of the engine. It replaces nothing. */
export function init(folder: string, engine: string): string[] {
  if (existsSync(folder) && !isFolder(folder)) throw new Refusal(`${folder} is not a folder.`);
  const starter = join(engine, 'cli/starter');
  const names = filesIn(starter).map((path) => wayTo(starter, path));
  const taken = [...names, 'dist'].filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0) {
    throw new Refusal(
      `${folder} already has ${taken.join(', ')}, so nothing was written. ` +
        'Name a new folder: game-elements init my-game',
    );
  }
  for (const name of names) copy(join(starter, name), join(folder, name));
  for (const name of engineFiles(engine)) copy(join(engine, name), join(folder, 'dist', name));
  const settings = join(folder, '.vscode/settings.json');
  mkdirSync(dirname(settings), { recursive: true });
  if (!existsSync(settings)) writeFileSync(settings, EDITOR_SETTINGS);
  return [...names, 'dist/'];
}
