// Names that the built code must spell out: codes, events and CSS custom properties. The other
// tests raise them. This notices one that was renamed or dropped together with its test.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { namesOf } from '../facts.js';

function textOf(folder, isWanted) {
  const paths = readdirSync(folder, { recursive: true }).filter(isWanted);
  return paths.map((path) => readFileSync(join(folder, path), 'utf8')).join('\n');
}

const matches = (text, pattern) => [
  ...new Set([...text.matchAll(pattern)].map(([, name]) => name)),
];
const quotedIn = (code) => new Set(matches(code, /["'`]([a-z][a-z-]*)(?=["'`])/g));

const spelledIn = (code, names) => {
  const quoted = quotedIn(code);
  return names.filter((name) => quoted.has(name)).map((name) => `code ${name}`);
};

/** A new code is found by itself only if it is written as `code: '…'`. Add others to the record. */
const newCodesIn = (code) => matches(code, /\bcode: ?["'`]([a-z]+(?:-[a-z]+)+)["'`]/g);

export function readWords({ dist, fileAt }, released) {
  const engine = textOf(dist, (path) => path.endsWith('.js') && !/^(cli|allow-list)/.test(path));
  const checker = textOf(join(dist, 'cli'), (path) => path.endsWith('.js'));
  const [{ declarations }] = JSON.parse(readFileSync(fileAt('custom-elements.json'))).modules;

  const quoted = quotedIn(engine);
  const events = [
    ...namesOf(released, 'engine', 'event'),
    ...declarations.flatMap(({ events = [] }) => events.map(({ name }) => name)),
  ].filter((name) => quoted.has(name) || quoted.has(name.replace('game-', '')));

  return {
    engine: [
      ...spelledIn(engine, [...namesOf(released, 'engine', 'code'), ...newCodesIn(engine)]),
      ...[...new Set(events)].map((name) => `event ${name}`),
    ],
    // The checker holds parts of the engine too, so none of its codes is found by itself.
    checker: spelledIn(checker, namesOf(released, 'checker', 'code')),
    css: matches(engine, /var\((?:\s|\\n)*(--game-[a-z-]+)/g).map((name) => `property ${name}`),
  };
}
