// Runs the tests, and closes with one count for all. Those that need a browser run one at a time,
// and the others beside them.
// Usage: npm test [-- files…], or the same with test:corpus, test:firefox or test:integrations
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { constants, getPriority, setPriority, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { ensureChromium, ensureIntegrations, ensurePackages, root, run } from './lib/setup.js';

// These need more than Chromium, so each runs only when its flag asks for it.
const separateSuites = ['corpus', 'firefox', 'integrations'];
const suitesOnBuiltPages = ['demo', 'firefox', 'hosts', 'integrations', 'package', 'surface'];
const suitesOnTheBuild = ['cli', ...suitesOnBuiltPages];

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
const startsBrowser = (path) =>
  suitesOnBuiltPages.includes(suiteOf(path)) ||
  readFileSync(join(root, path), 'utf8').includes('scripts/lib/browser.js');
const nodeFiles = files.filter((path) => path.endsWith('.node.test.js'));
const browserFiles = files.filter((path) => !nodeFiles.includes(path));
const installs = files.some((path) => /^test\/package\/(install|feature-package)\./.test(path));
const deletesFeatures = files.includes('test/package/deleted-features.node.test.js');
const drivingFiles = nodeFiles.filter(startsBrowser);
const plainFiles = nodeFiles.filter((path) => !drivingFiles.includes(path));

ensurePackages();
if (files.some((path) => suiteOf(path) === 'integrations')) ensureIntegrations();
const scratch = mkdtempSync(join(tmpdir(), 'game-elements-'));
const env = { CHROME_PATH: ensureChromium(), SITES_DIR: join(scratch, 'sites') };
const total = { passed: 0, failed: 0 };

/** Tells whether it succeeded. What runs `aside` gives way to the browser, and prints at its end. */
async function runNode(nodeArgs, aside, moreEnv) {
  const child = spawn(process.execPath, nodeArgs, {
    cwd: root,
    env: { ...process.env, ...env, ...moreEnv },
    stdio: aside ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  });
  // Only root may raise a priority.
  if (aside)
    setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const output = [];
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (part) => output.push(part));
  const [code] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  return code === 0;
}

async function runSuite(paths, argsFor, aside) {
  if (paths.length === 0) return;
  const countFile = join(mkdtempSync(join(scratch, 'suite-')), 'counts.json');
  const succeeded = await runNode([...argsFor(countFile), ...paths], aside, {
    TEST_COUNT_FILE: countFile,
  });
  const counts = existsSync(countFile) ? JSON.parse(readFileSync(countFile, 'utf8')) : {};
  total.passed += counts.passed ?? 0;
  // A runner that dies reports no failed test, and must still count as a failure.
  total.failed += counts.failed || (succeeded ? 0 : 1);
}

const webTestRunner = () => ['node_modules/@web/test-runner/dist/bin.js'];
const nodeRunner = (countFile) => [
  '--import=tsx',
  '--test',
  '--test-concurrency=1',
  ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
  '--test-reporter=./scripts/lib/node-count-reporter.js',
  `--test-reporter-destination=${countFile}`,
];

/** Building, packing and installing take minutes of one core, and no browser. */
async function prepareSites() {
  const scripts = [installs && 'install-sites.js', deletesFeatures && 'delete-features.js'];
  for (const script of scripts.filter(Boolean)) {
    if (!(await runNode([`test/package/${script}`, env.SITES_DIR], true))) total.failed++;
  }
}

if (!process.env.DIST_DIR && files.some((path) => suitesOnTheBuild.includes(suiteOf(path)))) {
  env.DIST_DIR = join(scratch, 'dist');
  // The surface needs types, which an installed package has anyway.
  const needsTypes = !installs && files.some((path) => suiteOf(path) === 'surface');
  const build = ['scripts/build.js', ...(needsTypes ? [] : ['--no-types'])];
  if (!run(process.execPath, build, env)) total.failed++;
}
const preparing = prepareSites();
const hasCompany = plainFiles.length < files.length;
const plain = preparing.then(() => runSuite(plainFiles, nodeRunner, hasCompany));
await runSuite(browserFiles, webTestRunner);
await preparing;
await runSuite(drivingFiles, nodeRunner);
await plain;
rmSync(scratch, { recursive: true });

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed || !total.passed ? 1 : 0;
