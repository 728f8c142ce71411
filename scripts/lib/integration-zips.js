// The installable archives of the Blender add-on and the WordPress plugin.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';
import { outDir } from './layout.js';
import { root } from './setup.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** A folder's files, as pairs of path and bytes. */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile() && !path.includes('__pycache__'))
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]);
}

/** The sources say 0.0.0 wherever the package's version belongs. */
function withVersion([path, bytes]) {
  const text = String(bytes)
    .replace(/(version\b.*)0\.0\.0/i, `$1${version}`)
    .replace('"version": (0, 0, 0)', `"version": (${version.split(/\D/, 3).join(', ')})`);
  return [path, Buffer.from(text)];
}

function archive(host, name, extraFiles = []) {
  const files = [
    ...filesIn(join(root, 'integrations', host, name)).map(withVersion),
    ['LICENSE', readFileSync(join(root, 'LICENSE'))],
    ...extraFiles,
  ];
  return zipSync(Object.fromEntries(files.map(([path, bytes]) => [`${name}/${path}`, bytes])));
}

export const blenderZip = () => archive('blender', 'game_elements');

/** Needs the build. */
export function wordpressZip() {
  const runtime = filesIn(outDir).filter(([path]) =>
    /^(chunks\/.*(?<!\.map)|(game-elements|engine|render|math|ecs)\.js|[^/]*LICENSES\.txt)$/.test(
      path,
    ),
  );
  // Chunks import the entry by its bare name, so only a new folder gets an update past caches.
  const hash = createHash('sha256');
  for (const [, bytes] of runtime) hash.update(bytes);
  const folder = `runtime-${hash.digest('hex').slice(0, 8)}`;
  const allowList = JSON.parse(readFileSync(join(outDir, 'allow-list.json'), 'utf8'));
  return archive('wordpress', 'game-elements', [
    ['build.json', Buffer.from(JSON.stringify({ runtime: folder, allowList }))],
    ...runtime.map(([path, bytes]) => [`${folder}/${path}`, bytes]),
  ]);
}
