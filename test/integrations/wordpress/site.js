// A real WordPress in a temporary folder. Its database has no port, and PHP listens on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findOnPath, WORDPRESS_FOLDER } from '../../../scripts/lib/setup.js';

export const PASSWORD = 'only-for-this-test';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Resolves with the match once the program has logged something that matches. */
function logged(child, pattern) {
  let log = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => pattern.test((log += text)) && resolve(pattern.exec(log)));
    child.on('error', reject).on('exit', () => reject(new Error(log)));
  });
}

export class Site {
  folder = mkdtempSync(join(tmpdir(), 'wordpress-'));
  #children = [];

  async start() {
    const path = (name) => join(this.folder, name);
    mkdirSync(path('data'));
    const database = this.#spawn(findOnPath(['mariadbd']), [
      '--no-defaults',
      `--user=${userInfo().username}`,
      `--datadir=${path('data')}`,
      `--socket=${path('socket')}`,
      '--skip-networking',
      '--skip-grant-tables',
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
      '--debug-no-sync',
    ]);
    const hasDatabase = logged(database, /ready for connections/);
    execFileSync('cp', ['-rL', WORDPRESS_FOLDER, path('www')]);
    writeFileSync(path('www/wp-config.php'), readFileSync(here('wp-config.php')));
    writeFileSync(path('php.log'), '');
    const limits = ['-d', 'upload_max_filesize=32M', '-d', 'post_max_size=32M'];
    const php = this.#spawn('php', [...limits, '-S', '127.0.0.1:0', '-t', path('www')]);
    [[this.url]] = await Promise.all([logged(php, /http:\/\/127\.0\.0\.1:\d+/), hasDatabase]);
    execFileSync('php', [here('install.php'), path('www'), new URL(this.url).host, PASSWORD]);
  }

  /** What PHP has said of the plugin's code. */
  get complaints() {
    const lines = readFileSync(join(this.folder, 'php.log'), 'utf8').split('\n');
    return lines.filter((line) => /game-elements|GameElements|Fatal|incorrectly/.test(line));
  }

  async stop() {
    const running = this.#children.filter((child) => child.kill('SIGKILL'));
    await Promise.all(running.map((child) => once(child, 'exit')));
    rmSync(this.folder, { recursive: true });
  }

  #spawn(command, args) {
    const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'pipe'] });
    this.#children.push(child);
    return child;
  }
}
