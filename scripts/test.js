// Runs the Node tests, then the browser tests, and closes with one count for both.
// Usage: npm test [-- files…], or npm run test:corpus [-- files…]
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { ensureChromium, ensurePackages, root, run } from './lib/setup.js';

const args = process.argv.slice(2);
const named = args.filter((arg) => !arg.startsWith('--'));
const everyFile = readdirSync(join(root, 'test'), { recursive: true })
  .map((path) => `test/${path.replaceAll(sep, '/')}`)
  .filter((path) => path.endsWith('.test.js'))
  .sort();
const files = named.length
  ? everyFile.filter((path) => named.some((prefix) => path.startsWith(prefix)))
  : everyFile.filter((path) => path.startsWith('test/corpus/') === args.includes('--corpus'));
const nodeFiles = files.filter((path) => path.endsWith('.node.test.js'));
const browserFiles = files.filter((path) => !nodeFiles.includes(path));

ensurePackages();
const scratch = mkdtempSync(join(tmpdir(), 'game-elements-'));
const countFile = join(scratch, 'counts.json');
const env = { CHROME_PATH: ensureChromium(), TEST_COUNT_FILE: countFile };
const total = { passed: 0, failed: 0 };

function runSuite(nodeArgs) {
  rmSync(countFile, { force: true });
  const succeeded = run(process.execPath, nodeArgs, env);
  const counts = existsSync(countFile) ? JSON.parse(readFileSync(countFile, 'utf8')) : {};
  total.passed += counts.passed ?? 0;
  // A runner that dies reports no failed test, and must still count as a failure.
  total.failed += counts.failed || (succeeded ? 0 : 1);
}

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
if (browserFiles.length) runSuite(['node_modules/@web/test-runner/dist/bin.js', ...browserFiles]);
rmSync(scratch, { recursive: true });

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
