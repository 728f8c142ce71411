import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean } from '../schema/suggest.ts';
import { check } from './check/check.ts';
import type { Finding } from './check/source.ts';
import { requireFolder, wayTo } from './files.ts';
import { init } from './init.ts';
import { pack } from './pack/pack.ts';
import { Refusal } from './refusal.ts';
import { serve } from './serve/serve.ts';

const USAGE = `Usage: game-elements <command>

  init [folder]     Writes a small working game.
  serve [folder]    Serves a game on this computer, and reloads what you edit.
    --port <n>        By default 8080, or any free port if that is taken.
  check [paths…]    Reports mistakes in pages, scene files, stories and Markdown.
  pack [folder]     Writes the game and the engine files that it needs, for a static host.
    --out <path>      A .zip file or a folder. By default <folder's name>.zip.
    --force           Packs even if check finds mistakes.

The folder is the current one by default.`;

const DEFAULT_PORT = 8080;

interface Call {
  readonly paths: readonly string[];
  readonly options: Readonly<Record<string, string | boolean | undefined>>;
  readonly engine: string;
}

interface Command {
  readonly options?: Record<string, { type: 'string' | 'boolean' }>;
  /** Gives the exit code. */
  run(call: Call): number | Promise<number>;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

function folderOf({ paths }: Call): string {
  if (paths.length > 1) throw new Refusal(`Name one folder, not ${paths.length}.`);
  return paths[0] ?? '.';
}

function print(findings: readonly Finding[]): void {
  for (const { path, line, column, message, code } of findings) {
    // A file's text must not reach the terminal as control codes.
    const said = `${wayTo('.', path)}:${line}:${column}: ${message} [${code}]`;
    console.log(said.replace(/\p{Cc}+/gu, ' '));
  }
}

async function runServe(call: Call): Promise<number> {
  const folder = folderOf(call);
  const { port } = call.options;
  if (port !== undefined && !(/^\d+$/.test(String(port)) && Number(port) < 65536)) {
    throw new Refusal(`--port takes a number from 0 to 65535, not "${port}".`);
  }
  const { url } = await serve(folder, Number(port ?? DEFAULT_PORT)).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    if (port === undefined) return serve(folder, 0);
    throw new Refusal(`Port ${port} is in use. Choose another, or leave --port out.`);
  });
  console.log(`Serving ${resolve(folder)} at ${url}\nEdits show as you save. Ctrl+C stops it.`);
  return 0;
}

async function runPack(call: Call): Promise<number> {
  const folder = resolve(folderOf(call));
  requireFolder(folder);
  const report = await check([folder]);
  print(report.findings);
  if (report.findings.length > 0 && !call.options.force) {
    console.log(
      `Nothing was packed: mend ${count(report.findings.length, 'mistake')}, or add --force.`,
    );
    return 1;
  }
  const out = String(call.options.out ?? `${basename(folder)}.zip`);
  const { files, bytes, leftOut } = pack(folder, resolve(out), report);
  console.log(`Wrote ${out}: ${count(files, 'file')}, ${(bytes / 1e6).toFixed(1)} MB.`);
  if (leftOut.length > 0) console.log(`Left out: ${leftOut.join(', ')}`);
  return 0;
}

const commands: Record<string, Command> = {
  init: {
    run(call) {
      const folder = folderOf(call);
      console.log(`Wrote ${init(folder, call.engine).join(', ')}`);
      console.log(`Play it: npx game-elements serve ${folder === '.' ? '' : folder}`.trim());
      return 0;
    },
  },
  serve: { options: { port: { type: 'string' } }, run: runServe },
  check: {
    async run({ paths }) {
      const { findings, checked } = await check(paths.length > 0 ? paths : ['.']);
      if (checked === 0)
        throw new Refusal('Found no page, scene file, story or Markdown to check.');
      print(findings);
      const found = findings.length > 0 ? count(findings.length, 'mistake') : 'No mistakes';
      console.log(`${found} in ${count(checked, 'file')}.`);
      return findings.length > 0 ? 1 : 0;
    },
  },
  pack: { options: { out: { type: 'string' }, force: { type: 'boolean' } }, run: runPack },
};

function readArguments(name: string, args: string[]): Omit<Call, 'engine'> {
  const { options = {} } = commands[name];
  const { values, positionals } = parseArgs({ args, options, strict: false });
  for (const [option, value] of Object.entries(values)) {
    if (!Object.hasOwn(options, option)) {
      const known = Object.keys(options).map((other) => `--${other}`);
      const hint = didYouMean(`--${option}`, known) || 'See game-elements --help.';
      throw new Refusal(`${name} has no option --${option}. ${hint}`);
    }
    if (typeof value !== options[option].type || value === '') {
      const needsValue = options[option].type === 'string';
      throw new Refusal(`--${option} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
  }
  return { paths: positionals, options: values };
}

/** Gives the exit code. `engine` is the `dist/` that the command belongs to. */
export async function runCommand(args: readonly string[], engine: string): Promise<number> {
  const [name = 'help', ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(USAGE);
    return 0;
  }
  if (!Object.hasOwn(commands, name)) {
    const hint = didYouMean(name, Object.keys(commands));
    throw new Refusal(`${`There is no command "${name}". ${hint}`.trim()}\n\n${USAGE}`);
  }
  return commands[name].run({ ...readArguments(name, rest), engine });
}
