import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { formatFacts, parseFacts } from './facts.js';
import { lostTypes } from './types/check.js';
import { describeTypes } from './types/describe.js';

const sample = readFileSync(new URL('fixtures/sample.d.ts', import.meta.url), 'utf8');
const dist = realpathSync(mkdtempSync(join(tmpdir(), 'surface-')));
after(() => rmSync(dist, { recursive: true }));

function packageOf(text) {
  const file = join(dist, 'index.d.ts');
  writeFileSync(file, `${text}\nexport {};`);
  return { dist, typeEntries: { 'game-elements': file } };
}

const record = parseFacts(formatFacts(describeTypes(packageOf(sample))));

function lostBy(from, to) {
  assert.ok(sample.includes(from), from);
  return lostTypes(record, packageOf(sample.replaceAll(from, to)));
}

/** Each has the text to replace, its replacement, and a part of the report. */
const breaks = {
  'a removed function': ['export declare function define', 'declare function define', '.define'],
  'a removed type': ['export type Unused', 'type Unused', '#Unused'],
  'a removed member': ['paused: boolean;', '', '.paused'],
  'a member made private': ['paused: boolean', 'private paused', '.paused'],
  'a member made read-only': ['paused:', 'readonly paused:', '.paused'],
  'a method made optional': ['create()', 'create?()', '.create'],
  'a narrowed setter': ['number[] | string', 'number[]', '.position='],
  'a narrowed parameter': ['parent?: Element', 'parent?: HTMLElement', '.spawn(1)'],
  'a new required parameter': ['create()', 'create(count: number)', '.create'],
  'a removed overload': ['find(id: string): Entity | null;', '', '.find(0)'],
  'a new constraint': ['first<T>', 'first<T extends string>', '.first(0)'],
  'a result that is no longer generic': ['T[]): T', 'T[]): unknown', '.first()'],
  'a wider result': ['Element): HTMLElement', 'Element): Element', '.spawn()'],
  'a result of any': ['Element): HTMLElement', 'Element): any', '.spawn()'],
  'a result that may be null': ['create(): Entity', 'create(): Entity | null', '.create()'],
  'a result of another type': ['create(): Entity', 'create(): World', 'Entity'],
  'a change inside a promise': ['{ text: string }', '{ text?: string }', '.save()<0>.text'],
  'a removed word': ["'idle' | 'running'", "'idle'", '.state'],
  'a removed option': ['speed?: number | string;', '', '.speed'],
  'a narrowed option': ['number | string;\n  run', 'number;\n  run', '.speed'],
  'a new required option': ['name: string;', 'name: string; id: number;', 'needs'],
  'less for a callback': ['readonly time: number;', '', '.time'],
  'a class that is no longer taken': ['world: World', 'world: Options', '.save(0)'],
  'a removed tag': ["'game-box'", "'game-cube'", 'game-box'],
  "a tag's changed property": ['mass: number', 'mass: string', '.mass'],
  "an event's changed detail": ['other: Element', 'other?: Element', '.other'],
};

const gains = {
  'a new export': ['declare global', 'export declare const more: 1; declare global'],
  'a new member of a class that is handed back': ['inner;', 'inner; more(): void;'],
  'a new optional parameter': ['create()', 'create(count?: number)'],
  'a new option': ['name: string;', 'name: string; id?: number;'],
  'a new word': ["'idle' | 'running'", "'idle' | 'running' | 'done'"],
  'a wider parameter': ['parent?: Element', 'parent?: Node | null'],
  'a parameter that takes less of a class': ['world: World', "world: Pick<World, 'paused'>"],
  'a more specific result': [
    'Element): HTMLElement',
    "Element): HTMLElementTagNameMap['game-box']",
  ],
  'a result made generic': [
    'spawn(name: string, parent?: Element): HTMLElement',
    'spawn<E extends HTMLElement>(name: string, parent?: Element): E',
  ],
  'more for a callback': ['HTMLElement | null;', 'HTMLDivElement; readonly delta: number;'],
  'a new name for a type that is not exported': ['Context', 'Script'],
};

describe('the guard of types', () => {
  for (const [name, [from, to, part]] of Object.entries(breaks)) {
    it(`refuses ${name}`, () => {
      const report = lostBy(from, to).join('\n');
      assert.ok(report.includes(part), `"${part}" is not in: ${report}`);
    });
  }

  for (const [name, [from, to]] of Object.entries(gains)) {
    it(`allows ${name}`, () => assert.deepEqual(lostBy(from, to), []));
  }
});
