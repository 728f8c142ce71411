import { type AnyNode, parse, type Program } from 'acorn';
import { prefixedSlots, type Slot } from '../../schema/declaration.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { ENTRY_NAMES, isEngineScript, isFile } from '../files.ts';
import { declarationOf, isObject, unreadAttributes } from './declarations.ts';
import { type Links, resolveUrl, urlOfFile } from './links.ts';
import { ScriptFeatures } from './script-features.ts';
import { type Place, readSource, type Source } from './source.ts';
import { Definition, everyNode, isDefiner, Scope, UNKNOWN } from './syntax.ts';

export type Holder = 'entity' | 'scene' | 'world';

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
const ENGINE_SPECIFIER = new RegExp(`^game-elements(/|$)|/${ENTRY_NAMES}\\.js$`);
const LOOSE_IMPORT = /\b(?:from|import)\s*\(?['"]([^'"]+)/g;

function programOf(code: string): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

/** The first argument of `new URL('…', import.meta.url)`, by which a module names a file of its own. */
function ownFileOf(node: AnyNode, scope: Scope): AnyNode | undefined {
  if (node.type !== 'NewExpression' || scope.nameOf(node.callee) !== 'URL') return undefined;
  const [url, base] = node.arguments;
  return base?.type === 'MemberExpression' && base.object.type === 'MetaProperty' ? url : undefined;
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
  /** Those of `defineDeed`, which take any target and value. */
  readonly deeds = new Set<string>();
  readonly features = new ScriptFeatures();
  /** Set by a script or a name that could not be read, after which anything may be declared. */
  isPartial = false;
  /** A page's import map, with absolute URLs. */
  readonly imports = new Map<string, string>();
  readonly #texts: string[] = [];
  /** By path. One that is still being read, or is no plain JavaScript, has none. */
  readonly #scopes = new Map<string, Scope | undefined>();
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

  /** Whether a script that could not be read may define this name, unless it is a slip for a known one. */
  mayDefine(name: string, known: Iterable<string>): boolean {
    return this.isPartial && (this.mentions(name) || !didYouMean(name, known));
  }

  addFile(path: string): void {
    if (isEngineScript(path) || this.#scopes.has(path) || !SCRIPT_FILE.test(path)) return;
    this.#scopes.set(path, undefined);
    const source = readSource(path);
    this.#scopes.set(path, this.add(source.text, urlOfFile(path), source));
  }

  /** Imports are followed from `base`, if there is one. The code stands in `source` at `start`. */
  add(code: string, base: string | undefined, source: Source, start = 0): Scope | undefined {
    this.#texts.push(code);
    const program = programOf(code);
    if (!program) return void this.#addLoosely(code, base);
    const scope = new Scope(program);
    const nodes = [...everyNode(program)];
    // A definition may be made of what the script imports.
    if (base) for (const node of nodes) this.#follow(node, scope, base, { source, offset: start });
    for (const node of nodes) {
      const isDefinition = node.type === 'CallExpression' && isDefiner(scope.nameOf(node.callee));
      if (isDefinition) this.#define(scope.valueOf(node) as Definition);
    }
    return scope;
  }

  #follow(node: AnyNode, scope: Scope, base: string, { source, offset }: Place): void {
    const place = { source, offset: offset + node.start };
    const file = scope.valueOf(ownFileOf(node, scope));
    if (typeof file === 'string') return this.#name(resolveUrl(file, base), place);
    const from = 'source' in node && /^(Import|Export)/.test(node.type) && node.source;
    if (!from) return;
    const specifier = scope.valueOf(from);
    if (typeof specifier !== 'string') return void (this.isPartial = true);
    const imported = this.#import(specifier, base, { source, offset: offset + from.start });
    if (imported) scope.modules.set(specifier, imported);
  }

  /** Notes a file for `pack`. A URL of nothing is no mistake: it may be a folder's, or the server's. */
  #name(url: string, place: Place): void {
    const path = this.#links.pathOf(url);
    if (path && isFile(path)) this.#links.require(url, place, 'The script names a file');
  }

  #import(specifier: string, base: string, place: Place): Scope | undefined {
    const isUrl = /^(\.{0,2}\/|\w+:)/.test(specifier);
    const prefix = [...this.imports.keys()].find(
      (key) => key.endsWith('/') && specifier.startsWith(key),
    );
    const mapped = prefix ? this.imports.get(prefix) + specifier.slice(prefix.length) : undefined;
    const url = this.imports.get(specifier) ?? mapped ?? (isUrl ? resolveUrl(specifier, base) : '');
    // What has no ending, or is not here, is for a bundler or another host to find.
    if (!/\.\w+([?#]|$)/.test(url) || !this.#links.pathOf(url)) {
      this.isPartial ||= !ENGINE_SPECIFIER.test(specifier);
      return undefined;
    }
    const path = this.#links.require(url, place, `The script imports "${specifier}"`);
    if (path) this.addFile(path);
    return this.#scopes.get(path ?? '');
  }

  /** For TypeScript and JSX: takes only the names. */
  #addLoosely(code: string, base: string | undefined): void {
    for (const [, definer, name] of code.matchAll(LOOSE_DEFINITION)) {
      this.#define(new Definition(definer, { name, [UNKNOWN]: true }));
    }
    this.isPartial ||= code.includes('defineFeature');
    for (const [, specifier] of base ? code.matchAll(LOOSE_IMPORT) : []) {
      this.isPartial ||= !ENGINE_SPECIFIER.test(specifier);
    }
  }

  #define(definition: Definition): void {
    const { definer, options } = definition;
    if (definer === 'defineFeature') return this.#defineFeature(options);
    const holder = HOLDERS.get(definer);
    if (holder) return this.#declare(definition, holder);
    if (definer !== 'defineDeed') return;
    if (isObject(options) && typeof options.name === 'string') this.deeds.add(options.name);
    else this.isPartial = true;
  }

  #defineFeature(options: unknown): void {
    if (!this.features.add(options)) this.isPartial = true;
    const { components = [] } = isObject(options) ? options : {};
    for (const component of [components].flat()) {
      if (component instanceof Definition) this.#declare(component, 'entity');
      else this.isPartial = true;
    }
  }

  /** Gives the tags of `holder` the attributes of a component or an extension. */
  #declare(definition: Definition, holder: Holder): void {
    const { options } = definition;
    if (!isObject(options) || typeof options.name !== 'string') return void (this.isPartial = true);
    const { name } = options;
    const declaration = declarationOf(definition);
    if (!declaration) return void this.openNames.add(name);
    for (const part of unreadAttributes(declaration.fields)) this.openNames.add(`${name}-${part}`);
    for (const slot of prefixedSlots(declaration)) this.slots[holder].set(slot.attribute, slot);
  }
}
