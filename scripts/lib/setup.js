// Runs before anything is installed, so it may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const isRoot = process.getuid?.() === 0;

/** Runs a command in the project's folder and tells whether it succeeded. */
export function run(command, args, env = {}) {
  const result = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32' && command === 'npm',
  });
  return result.status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

/** Installs the locked packages unless every one of them is already in place. */
export function ensurePackages() {
  const { packages } = readJson('package-lock.json');
  const complete = Object.entries(packages).every(
    ([path, { version, optional }]) =>
      optional ||
      (existsSync(join(root, path, 'package.json')) &&
        readJson(join(path, 'package.json')).version === version),
  );
  if (!complete && !run('npm', ['ci', '--include=dev', '--ignore-scripts'])) {
    fail('Could not install the npm packages.');
  }
}

export function findOnPath(names) {
  // Debian keeps servers in /usr/sbin, which only root has on its path.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs Debian packages where apt exists and needs no password. */
function aptInstall(packages) {
  if (!findOnPath(['apt-get'])) return false;
  const apt = (...args) =>
    isRoot
      ? run('apt-get', args, { DEBIAN_FRONTEND: 'noninteractive' })
      : run('sudo', ['-n', 'apt-get', ...args]);
  return apt('update', '-qq') && apt('install', '-y', '-qq', ...packages);
}

/** The path of a Chromium, installed first if there is none. */
export function ensureChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) return existsSync(chosen) ? chosen : fail(`CHROME_PATH names no file: ${chosen}`);
  const find = () =>
    findOnPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']);
  return (
    find() ??
    (aptInstall(['chromium']) ? find() : undefined) ??
    fail('Install Chromium or Chrome, and put it on PATH or name it in CHROME_PATH.')
  );
}

/** Chromium's flags. With `webgpu`, it offers WebGPU on the CPU, so no GPU is needed. */
export function chromiumFlags({ webgpu = true } = {}) {
  const softwareWebGpu = [
    '--enable-unsafe-webgpu',
    '--enable-features=Vulkan',
    '--use-vulkan=swiftshader',
    '--use-angle=swiftshader',
  ];
  return [
    '--disable-background-networking',
    ...(isRoot ? ['--no-sandbox'] : []),
    ...(webgpu ? softwareWebGpu : []),
  ];
}

/** The path of a Firefox, installed first if there is none, with the display that its WebGL needs. */
export function ensureFirefox() {
  const find = () => findOnPath(['xvfb-run']) && findOnPath(['firefox-esr', 'firefox']);
  const packages = ['firefox-esr', 'xvfb', 'xauth', 'libegl1', 'libgl1', 'libgl1-mesa-dri'];
  return (
    find() ??
    (aptInstall(packages) ? find() : undefined) ??
    fail('Install Firefox and xvfb-run, and put them on PATH.')
  );
}

export const WORDPRESS_FOLDER = '/usr/share/wordpress';

/** Installs what the tests of the Blender add-on and the WordPress plugin lack. */
export function ensureIntegrations() {
  const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
  const isPresent = {
    blender: () => findOnPath(['blender']),
    'python3-numpy': () => succeeds('/usr/bin/python3', '-c', 'import numpy'),
    // The server alone, with no service that would start it.
    'mariadb-server-core': () => findOnPath(['mariadbd']),
    'php-cli': () => findOnPath(['php']),
    'php-mysql': () => succeeds('php', '--ri', 'mysqli'),
    wordpress: () => existsSync(join(WORDPRESS_FOLDER, 'wp-load.php')),
    'wordpress-theme-twentytwentythree': () =>
      existsSync(join(WORDPRESS_FOLDER, 'wp-content/themes/twentytwentythree')),
  };
  const missing = Object.keys(isPresent).filter((name) => !isPresent[name]());
  if (missing.length && !aptInstall(['--no-install-recommends', ...missing])) {
    fail(`Install the Debian packages ${missing.join(', ')}.`);
  }
}
