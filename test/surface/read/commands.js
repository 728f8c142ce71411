// The commands and flags that the built command line accepts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { namesOf } from '../facts.js';

const NONSENSE = 'no-such-command';

/** Calls such as `serve` and `serve --port=0`, from the lines of the help. */
function callsIn(help) {
  let command;
  return help.split('\n').flatMap((line) => {
    const [, flag, value] = /^ +(--[a-z-]+)( <)?/.exec(line) ?? [];
    if (flag) return `${command} ${flag}${value ? '=0' : ''}`;
    const [, name] = /^ {2}([a-z-]+) /.exec(line) ?? [];
    command = name ?? command;
    return name ?? [];
  });
}

function acceptedCalls(run, known) {
  // Every command refuses this file, so none does its work. A bad flag is refused in other words.
  const answerTo = (call) => run(...call.split(' '), 'not-a-game').stderr;
  const unknown = answerTo(NONSENSE);
  const calls = [...new Set([...known, ...callsIn(run('--help').stdout)])];
  const answers = new Map(calls.map((call) => [call, answerTo(call)]));
  return calls.filter((call) => {
    const [command] = call.split(' ');
    const answer = answers.get(command);
    const isUnknown = answer?.startsWith(unknown.split(NONSENSE)[0] + command);
    return !isUnknown && answers.get(call) === answer;
  });
}

export function readCommands({ manifest, fileAt }, released) {
  const program = manifest.bin?.['game-elements'];
  if (!program) return {};
  const cwd = mkdtempSync(join(tmpdir(), 'surface-'));
  writeFileSync(join(cwd, 'not-a-game'), '');
  const run = (...args) =>
    spawnSync(process.execPath, [fileAt(program), ...args], {
      cwd,
      encoding: 'utf8',
      timeout: 30_000,
    });
  try {
    const helps = ['help', '--help', '-h'].filter((word) => run(word).status === 0);
    const calls = acceptedCalls(run, namesOf(released, 'command-line', 'call'));
    return {
      'command-line': [
        ...helps.map((word) => `help ${word}`),
        ...calls.map((call) => `call ${call}`),
      ],
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
