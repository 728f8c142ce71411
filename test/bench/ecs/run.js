// The ECS beside its peers. Every measurement is of bundled code, in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../../../scripts/lib/setup.js';
import { workloads } from './workloads.js';

const peers = ['bitecs', 'koota', 'piecs'];
const libraries = ['game-elements', 'growing-columns', ...peers, 'bare'];
const rounds = 5;
const scratch = mkdtempSync(join(tmpdir(), 'ecs-bench-'));

/** Bundles some code, and returns a function that runs it and parses what it prints. */
function program(name, contents) {
  const outfile = join(scratch, `${name}.mjs`);
  const stdin = { contents, resolveDir: join(root, 'test/bench/ecs') };
  const define = { 'process.env.NODE_ENV': '"production"' };
  buildSync({ stdin, outfile, define, bundle: true, format: 'esm', platform: 'node' });
  return (...args) => JSON.parse(execFileSync(process.execPath, ['--expose-gc', outfile, ...args]));
}

function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

const figure = (value) => (value === undefined ? '' : `${Number(value.toPrecision(3))}`);
const ratio = (a, b) => `${figure(a / b)}×`;
const verdict = (met) => (met ? 'met' : 'missed');

function timeLibraries() {
  const programs = libraries.map((name) =>
    program(
      name,
      `import * as library from './libraries/${name}.js';
      import { timeLibrary } from './timing.js';
      import { workloads } from './workloads.js';
      console.log(JSON.stringify(timeLibrary(library, workloads)));`,
    ),
  );
  const times = Object.fromEntries(Object.keys(workloads).map((key) => [key, {}]));
  const checksums = {};
  for (let round = 0; round < rounds; round++) {
    libraries.forEach((name, i) => {
      for (const [key, { time, checksum }] of Object.entries(programs[i]())) {
        if ((checksums[key] ??= checksum) !== checksum) throw new Error(`${name} differs: ${key}`);
        times[key][name] = Math.min(times[key][name] ?? Infinity, time);
      }
    });
  }
  return times;
}

function comparison({ 'game-elements': ours, bitecs, koota, piecs, bare }) {
  if (bare) {
    const fastest = Math.min(bitecs, koota, piecs);
    return [
      `${ratio(fastest, ours)} the fastest peer, ${ratio(bare, ours)} the bare loop`,
      verdict(ours <= fastest && ours <= bare * 1.15),
    ];
  }
  return [
    `${ratio(bitecs, ours)} bitecs, ${ratio(koota, ours)} koota, ${ratio(piecs, ours)} piecs`,
    verdict(ours * 5 <= Math.min(bitecs, koota)),
  ];
}

function reportLibraries() {
  const versions = peers.map((name) => {
    const { version } = JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json')));
    return `${name} ${version}`;
  });
  printTable(
    'ECS workloads, µs per step',
    [
      'case',
      'game-elements',
      'with growing columns',
      ...versions,
      'bare loop',
      'our speed',
      'target',
    ],
    Object.entries(timeLibraries()).map(([key, times]) => [
      workloads[key],
      ...libraries.map((name) => figure(times[name])),
      ...comparison(times),
    ]),
  );
}

function reportScaling() {
  const measure = program('scaling', `import './scaling.js';`);
  const [small, large] = ['100000', '1000000'].map((count) => {
    const runs = [measure(count), measure(count), measure(count)];
    const least = (key) => [key, Math.min(...runs.map((run) => run[key]))];
    return Object.fromEntries(Object.keys(runs[0]).map(least));
  });
  const row = (label, key, unit) => [
    label,
    figure(small[key] / unit),
    figure(large[key] / unit),
    ratio(large[key], small[key]),
  ];
  printTable(
    'ECS scaling',
    ['', '100,000 entities', '1,000,000 entities', 'growth'],
    [
      row('building, ms', 'buildTime', 1e3),
      row('a frame with change tracking, ms', 'frameTime', 1e3),
      row('memory, MB', 'bytes', 1e6),
    ],
  );
  console.log(`Garbage in a steady frame: ${Math.round(small.garbage)} bytes.\n`);
}

function reportThreads() {
  const { one, two } = program('threads', `import './threads.js';`)();
  printTable(
    'A compute-heavy join of 100,000 entities, ms',
    ['one thread', 'two workers', 'speed', 'target'],
    [[figure(one / 1e3), figure(two / 1e3), ratio(one, two), verdict(one >= two * 1.6)]],
  );
}

try {
  reportLibraries();
  reportScaling();
  reportThreads();
} finally {
  rmSync(scratch, { recursive: true });
}
