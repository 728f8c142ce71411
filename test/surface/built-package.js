import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { outDir } from '../../scripts/lib/layout.js';
import { root } from '../../scripts/lib/setup.js';

/** The package in a folder. Its build may lie elsewhere. */
export function packageIn(folder, build = join(folder, 'dist')) {
  if (!existsSync(join(build, 'types'))) throw new Error(`${build} has no build with types.`);
  const dist = realpathSync(build);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

  /** The file that a path in package.json means. */
  function fileAt(path) {
    const inDist = posix.relative('dist', path);
    return inDist.startsWith('..') ? join(folder, path) : join(dist, inDist);
  }

  const typed = Object.entries(manifest.exports).filter(([, target]) => target.types);
  const typeEntries = Object.fromEntries(
    typed.map(([entry, { types }]) => [posix.join(manifest.name, entry), fileAt(types)]),
  );
  return { manifest, dist, fileAt, typeEntries };
}

/** The whole suite installs a tarball anyway, which saves another build with types. */
export function packageUnderTest() {
  const installed = join(process.env.SITES_DIR ?? root, 'tarball/node_modules/game-elements');
  return existsSync(installed) ? packageIn(installed) : packageIn(root, outDir);
}
