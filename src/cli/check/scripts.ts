import { parse, type Program } from 'acorn';
import { declare, prefixedSlots, type Slot } from '../../schema/declaration.ts';
import type { Field } from '../../schema/field.ts';
import { kebabCase } from '../../schema/text.ts';
import { choice, flag, number, text } from '../../schema/types/scalar.ts';
import { isEngineScript } from '../files.ts';
import { type Links, resolveUrl, urlOfFile } from './links.ts';
import { readSource, type Source } from './source.ts';
import { everyNode, Scope, UNKNOWN } from './syntax.ts';

export type Holder = 'entity' | 'scene' | 'world';
type Options = Record<PropertyKey, unknown>;

const HOLDERS = new Map<string, Holder>([
  ['defineComponent', 'entity'],
  ['defineMaterial', 'entity'],
  ['defineStateMachine', 'entity'],
  ['defineSceneExtension', 'scene'],
  ['defineRenderPass', 'scene'],
  ['defineGameExtension', 'world'],
]);

export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const LOOSE_DEFINITION = /\b(define[A-Z]\w+)(?:<[^(]*>)?\(\s*\{\s*(?:name:\s*['"]([\w-]+))?/g;
const LOOSE_IMPORT = /\b(?:from|import)\s*\(?['"](\.[^'"]+)/g;

/** Stands in for a field that only running the script could tell. It accepts anything. */
export const UNREAD_FIELD = text();

const isObject = (value: unknown): value is Options => typeof value === 'object' && value !== null;
const asField = (value: unknown): Field =>
  isObject(value) && typeof value.parse === 'function' ? (value as unknown as Field) : UNREAD_FIELD;

function programOf(code: string): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

/** The fields that a kind of definition has beyond the author's, of which the first is the main one. */
function builtInFields(definer: string, { states }: Options): Options {
  if (definer === 'defineRenderPass') return { enabled: flag() };
  if (definer !== 'defineStateMachine') return {};
  const names = isObject(states) && !(UNKNOWN in states) ? Object.keys(states) : [];
  return { state: names.length > 0 ? choice(names) : text(), time: number({ min: 0 }) };
}

/** What a game's own scripts declare, found by reading them. */
export class Scripts {
  readonly slots: Record<Holder, Map<string, Slot>> = {
    entity: new Map(),
    scene: new Map(),
    world: new Map(),
  };
  /** Declarations whose fields could not all be read. Any attribute with their prefix passes. */
  readonly openNames = new Set<string>();
  readonly deeds = new Set<string>();
  /** Set by a script or a name that could not be read, after which anything may be declared. */
  isPartial = false;
  /** A page's import map, with absolute URLs. */
  readonly imports = new Map<string, string>();
  readonly #texts: string[] = [];
  readonly #read = new Set<string>();
  readonly #links: Links;

  constructor(links: Links) {
    this.#links = links;
  }

  /** Whether a script has this word, and so may make a tag or a variable of that name. */
  mentions(name: string): boolean {
    const word = new RegExp(`(?<![\\w-])${name.replace(/[^\w]/g, '.')}(?![\\w-])`);
    return this.#texts.some((code) => word.test(code));
  }

  /** Adds text that is no JavaScript, but may name things as well. */
  addMentions(code: string): void {
    this.#texts.push(code);
  }

  addFile(path: string): void {
    if (isEngineScript(path) || this.#read.has(path) || !SCRIPT_FILE.test(path)) return;
    this.#read.add(path);
    const source = readSource(path);
    this.add(source.text, urlOfFile(path), source);
  }

  /** Imports are followed from `base`, if there is one. The code stands in `source` at `start`. */
  add(code: string, base: string | undefined, source: Source, start = 0): void {
    this.#texts.push(code);
    const program = programOf(code);
    if (!program) return this.#addLoosely(code, base);
    const scope = new Scope(program);
    for (const node of everyNode(program)) {
      if (node.type === 'CallExpression') {
        const definer = scope.nameOf(node.callee);
        if (definer.startsWith('define')) this.#define(definer, scope.valueOf(node.arguments[0]));
      }
      const from = 'source' in node && /^(Import|Export)/.test(node.type) && node.source;
      if (!from || !base) continue;
      const specifier = scope.valueOf(from);
      if (typeof specifier !== 'string') this.isPartial = true;
      else this.#import(specifier, base, source, start + from.start);
    }
  }

  #import(specifier: string, base: string, source: Source, offset: number): void {
    const isUrl = /^(\.{0,2}\/|\w+:)/.test(specifier);
    const prefix = [...this.imports.keys()].find(
      (key) => key.endsWith('/') && specifier.startsWith(key),
    );
    const mapped = prefix ? this.imports.get(prefix) + specifier.slice(prefix.length) : undefined;
    const url = this.imports.get(specifier) ?? mapped ?? (isUrl ? resolveUrl(specifier, base) : '');
    // What has no ending, or is not here, is for a bundler or another host to find.
    if (!/\.\w+([?#]|$)/.test(url) || !this.#links.pathOf(url)) {
      this.isPartial ||= !/^game-elements(\/|$)|\/(game-elements|engine|ecs)\.js$/.test(specifier);
      return;
    }
    const path = this.#links.require(url, { source, offset }, `The script imports "${specifier}"`);
    if (path) this.addFile(path);
  }

  /** For TypeScript and JSX: takes only the names. */
  #addLoosely(code: string, base: string | undefined): void {
    for (const [, definer, name] of code.matchAll(LOOSE_DEFINITION)) {
      this.#define(definer, { name, [UNKNOWN]: true });
    }
    this.isPartial ||= base !== undefined && code.search(LOOSE_IMPORT) >= 0;
  }

  #define(definer: string, options: unknown): void {
    const holder = HOLDERS.get(definer);
    if (!holder && definer !== 'defineDeed') return;
    if (!isObject(options) || typeof options.name !== 'string') return void (this.isPartial = true);
    const { name, main, fields = {} } = options;
    if (!holder) return void this.deeds.add(name);
    const isWhole = isObject(fields) && !(UNKNOWN in fields) && !(UNKNOWN in options);
    if (!isWhole || main === UNKNOWN) return void this.openNames.add(name);
    const all = Object.entries({ ...builtInFields(definer, options), ...fields });
    try {
      const declared = Object.fromEntries(all.map(([key, value]) => [key, asField(value)]));
      // Such a field may have parts, whose attributes extend its own.
      for (const key of Object.keys(declared).filter((key) => declared[key] === UNREAD_FIELD)) {
        this.openNames.add(`${name}-${kebabCase(key)}`);
      }
      const declaration = declare({ name, fields: declared, main: main as string | undefined });
      for (const slot of prefixedSlots(declaration)) this.slots[holder].set(slot.attribute, slot);
    } catch {
      // The browser will say what is wrong with the declaration.
      this.openNames.add(name);
    }
  }
}
