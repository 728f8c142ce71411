// Opens a package's declarations in TypeScript's checker, as a strict program that uses it would.
import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { root } from '../../../scripts/lib/setup.js';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'],
  types: [],
  // The package may lie where no framework is installed.
  paths: {
    react: [join(root, 'node_modules/@types/react')],
    vue: [join(root, 'node_modules/vue')],
  },
};

/** Each tag's type as an element, and what a framework's template may give to the tag. */
const TAG_MAPS = {
  element: 'HTMLElementTagNameMap',
  react: "import('react').JSX.IntrinsicElements",
  vue: "PropsOf<import('vue').GlobalComponents>",
};

/** No such file exists. It names the types that have no export. */
const PROBE = join(root, 'probe.ts');
const PROBE_START = `export {};
type PropsOf<Tags> = { [T in keyof Tags]: Tags[T] extends new () => { $props: infer P } ? P : never };`;

/** Parsing the DOM's declarations takes longer than all the rest. */
const libraries = new Map();

function createProgram(files, probe, isOwn) {
  const host = ts.createCompilerHost(OPTIONS);
  const read = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (resolve(path) === PROBE) return ts.createSourceFile(path, probe, version);
    if (isOwn(path)) return read(path, version);
    if (!libraries.has(path)) libraries.set(path, read(path, version));
    return libraries.get(path);
  };
  return ts.createProgram([...files, PROBE], OPTIONS, host);
}

/**
 * `roots` are the types from which users reach all others, by name. `typeOf` gives the type that
 * one of `texts` spells.
 */
export function openTypes({ dist, typeEntries }, texts = []) {
  const isOwn = (path) => resolve(path).startsWith(dist + sep);
  const hasEntry = (name) => Object.keys(typeEntries).some((entry) => entry.endsWith(`/${name}`));
  const tagMaps = Object.entries(TAG_MAPS).filter(([name]) => name === 'element' || hasEntry(name));
  const spelled = [...texts, ...tagMaps.map(([, text]) => text), 'GlobalEventHandlersEventMap'];
  const probe = [PROBE_START, ...spelled.map((text, index) => `type T${index} = ${text};`)];

  const program = createProgram(Object.values(typeEntries), probe.join('\n'), isOwn);
  const checker = program.getTypeChecker();
  const aliases = program.getSourceFile(PROBE).statements.slice(-spelled.length);
  const typeOf = (text) => checker.getTypeFromTypeNode(aliases[spelled.indexOf(text)].type);

  const roots = new Map([['events', { type: typeOf('GlobalEventHandlersEventMap') }]]);
  for (const [kind, text] of tagMaps) {
    const tags = checker.getPropertiesOfType(typeOf(text));
    for (const tag of tags.filter(({ name }) => name.startsWith('game-'))) {
      const type = checker.getTypeOfSymbol(tag);
      roots.set(`${kind}:${tag.name}`, { type, isInput: kind !== 'element' });
    }
  }
  for (const [entry, path] of Object.entries(typeEntries)) {
    const source = program.getSourceFile(path);
    const module = source && checker.getSymbolAtLocation(source);
    if (module) roots.set(entry, { type: checker.getTypeOfSymbol(module) });
  }

  /** A member that a mapped type makes has no declaration. */
  const isLibrary = ({ declarations = [] }) =>
    declarations.some((node) => !isOwn(node.getSourceFile().fileName));
  return { checker, roots, typeOf, isLibrary };
}
