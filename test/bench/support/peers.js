// Peers that are too heavy to be dependencies. They are fetched into node_modules/.cache.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/setup.js';

export const peersFolder = join(root, 'node_modules/.cache/bench-peers');

export const BABYLON_VERSION = '9.37.1';

export async function bundleBabylon() {
  const folderOf = (name, version) => unpack(name, version).replace('/peers', peersFolder);
  const alias = {
    '@babylonjs/core': folderOf('@babylonjs/core', BABYLON_VERSION),
    '@babylonjs/loaders': folderOf('@babylonjs/loaders', '9.33.1'),
  };
  const contents =
    "export * from '@babylonjs/core'; import '@babylonjs/loaders/glTF/2.0/index.js';";
  await build({
    stdin: { contents, resolveDir: root },
    alias,
    bundle: true,
    format: 'esm',
    outfile: join(peersFolder, 'babylon.js'),
    logLevel: 'error',
  });
}

/** Unpacks a package without its dependencies, and gives its folder's address in a page. */
export function unpack(name, version) {
  const folder = `${name.replace(/^.*\//, '')}-${version}`;
  const cwd = join(peersFolder, folder);
  if (!existsSync(join(cwd, 'package'))) {
    mkdirSync(cwd, { recursive: true });
    const tarball = execFileSync('npm', ['pack', '--silent', `${name}@${version}`], { cwd });
    execFileSync('tar', ['-xzf', String(tarball).trim()], { cwd });
  }
  return `/peers/${folder}/package`;
}
