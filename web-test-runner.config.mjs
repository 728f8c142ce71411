import { writeFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { decoderServerPlugin } from './scripts/lib/decoder-plugin.js';
import { dockStylesServerPlugin } from './scripts/lib/dock-styles-plugin.js';
import { chromiumFlags, ensureChromium } from './scripts/lib/setup.js';
import { shaderServerPlugin } from './scripts/lib/shader-plugin.js';
import { saveCommand } from './test/corpus/compare/save-command.js';
import { corpusFiles, screenshotCommand, touchCommand } from './test/support/runner-plugins.js';

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

const countReporter = {
  stop({ sessions }) {
    if (!process.env.TEST_COUNT_FILE) return;
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    const brokenFiles = sessions.filter((session) => session.errors.length).length;
    const failed = tests.length - passed + brokenFiles;
    writeFileSync(process.env.TEST_COUNT_FILE, JSON.stringify({ passed, failed }));
  },
};

/** Each test file loads hundreds of modules, and asking again about each takes longer than its tests. */
async function cacheModules(context, next) {
  await next();
  const isModule = /^\/(src|components|shaders|node_modules)\//.test(context.path);
  if (isModule && context.status === 200) context.set('Cache-Control', 'max-age=3600');
}

export default {
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  // Real key presses need the focus, and software rendering needs every core.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: ensureChromium(),
        // All files then run in one process, which keeps the modules in memory: a second less for each.
        args: [...chromiumFlags(), '--disable-site-isolation-trials'],
        // Puppeteer would otherwise follow the request for every module.
        networkEnabled: false,
      },
    }),
  ],
  plugins: [
    shaderServerPlugin(),
    decoderServerPlugin(),
    dockStylesServerPlugin(),
    esbuildPlugin({ ts: true, target: 'es2022' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    screenshotCommand(),
    touchCommand(),
    saveCommand(),
  ],
  middleware: [cacheModules, corpusFiles()],
  reporters: [
    defaultReporter({ reportTestProgress: process.stdout.isTTY === true }),
    countReporter,
  ],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 900_000,
};
