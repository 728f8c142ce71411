import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/setup.js';
import { run } from './shell.js';

/** Copies the project as it stands, with nothing built or installed. */
export function copyWorkTree(folder) {
  const listed = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z');
  // Git lists a node_modules that is a link, since that is no folder.
  const paths = listed.split('\0').filter((path) => path && path !== 'node_modules');
  for (const path of paths) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
}
