import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

// A user's shell has none of what this test run was started with.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(DIST_DIR|NODE_TEST_CONTEXT|npm_config_local_prefix)$/.test(name),
  ),
);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
