// Runs the browser tests, then the Node tests, and closes with one count for both.
// Usage: npm test [-- files…], or the same with test:corpus, test:firefox or test:integrations
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { ensureChromium, ensureIntegrations, ensurePackages, root, run } from './lib/setup.js';

// These need more than Chromium, so each runs only when its flag asks for it.
const separateSuites = ['corpus', 'firefox', 'integrations'];
const suitesOnTheBuild = ['cli', 'demo', 'firefox', 'hosts', 'integrations', 'package'];

const args = process.argv.slice(2);
const named = args.filter((arg) => !arg.startsWith('--'));
const everyFile = readdirSync(join(root, 'test'), { recursive: true })
  .map((path) => `test/${path.replaceAll(sep, '/')}`)
  .filter((path) => path.endsWith('.test.js'))
  .sort();
const suiteOf = (path) => path.split('/')[1];
const flagged = separateSuites.filter((suite) => args.includes(`--${suite}`));
const isWanted = (suite) =>
  flagged.length ? flagged.includes(suite) : !separateSuites.includes(suite);
const files = named.length
  ? everyFile.filter((path) => named.some((prefix) => path.startsWith(prefix)))
  : everyFile.filter((path) => isWanted(suiteOf(path)));
const nodeFiles = files.filter((path) => path.endsWith('.node.test.js'));
const browserFiles = files.filter((path) => !nodeFiles.includes(path));

ensurePackages();
if (files.some((path) => suiteOf(path) === 'integrations')) ensureIntegrations();
const scratch = mkdtempSync(join(tmpdir(), 'game-elements-'));
const countFile = join(scratch, 'counts.json');
const env = {
  CHROME_PATH: ensureChromium(),
  TEST_COUNT_FILE: countFile,
  SITES_DIR: join(scratch, 'sites'),
};
const total = { passed: 0, failed: 0 };

function runSuite(nodeArgs) {
  rmSync(countFile, { force: true });
  const succeeded = run(process.execPath, nodeArgs, env);
  const counts = existsSync(countFile) ? JSON.parse(readFileSync(countFile, 'utf8')) : {};
  total.passed += counts.passed ?? 0;
  // A runner that dies reports no failed test, and must still count as a failure.
  total.failed += counts.failed || (succeeded ? 0 : 1);
}

/** Packing and installing take minutes of one core and no browser, so they run meanwhile. */
async function installSites() {
  const script = ['test/package/install-sites.js', env.SITES_DIR];
  const [code] = await once(
    spawn(process.execPath, script, { cwd: root, stdio: 'inherit' }),
    'exit',
  );
  if (code !== 0) total.failed++;
}

const installing = files.includes('test/package/install.node.test.js') && installSites();
if (!process.env.DIST_DIR && files.some((path) => suitesOnTheBuild.includes(suiteOf(path)))) {
  env.DIST_DIR = join(scratch, 'dist');
  if (!run(process.execPath, ['scripts/build.js', '--no-types'], env)) total.failed++;
}
if (browserFiles.length) runSuite(['node_modules/@web/test-runner/dist/bin.js', ...browserFiles]);
await installing;
if (nodeFiles.length) {
  runSuite([
    '--import=tsx',
    '--test',
    '--test-concurrency=1',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    '--test-reporter=./scripts/lib/node-count-reporter.js',
    `--test-reporter-destination=${countFile}`,
    ...nodeFiles,
  ]);
}
rmSync(scratch, { recursive: true });

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
