// Installs the work tree into two sites, as its users would.
// Usage: node test/package/install-sites.js FOLDER
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/setup.js';
import { run } from './shell.js';
import { copyWorkTree } from './work-tree.js';

const folder = process.argv[2];
const source = join(folder, 'source');

function install(name, specifier) {
  const site = join(folder, name);
  mkdirSync(site);
  cpSync(new URL('fixtures', import.meta.url), site, { recursive: true });
  writeFileSync(join(site, 'package.json'), '{ "type": "module" }');
  run(site, 'npm', 'install', '--prefer-offline', '--no-audit', specifier);
}

// The work tree as it stands becomes a repository with nothing built.
copyWorkTree(source);
const git = (...args) => run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
git('init');
git('add', '.');
git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot');
install('git', `git+${pathToFileURL(source)}`);

// npm has just run `prepare` on this source, so its build is packed. Some versions run it again anyway.
cpSync(join(folder, 'git/node_modules/game-elements/dist'), join(source, 'dist'), {
  recursive: true,
});
symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
run(source, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
install(
  'tarball',
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  ),
);
