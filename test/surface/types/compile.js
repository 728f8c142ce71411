// Compiles scripts against a built package, as a strict project that uses it would.
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from '../../../scripts/lib/setup.js';

const OPTIONS = {
  strict: true,
  noEmit: true,
  allowJs: true,
  checkJs: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/** No such folder exists. From here, scripts find the project's packages. */
const FOLDER = join(root, 'compiled');

/** The package may lie where no framework is installed. */
const FRAMEWORKS = {
  react: [join(root, 'node_modules/@types/react')],
  vue: [join(root, 'node_modules/vue')],
};

function hostWith(texts, options) {
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  const folders = new Set([...texts.keys()].map(dirname));
  return Object.assign(host, {
    readFile: (path) => texts.get(resolve(path)) ?? readFile(path),
    fileExists: (path) => texts.has(resolve(path)) || fileExists(path),
    directoryExists: (path) => folders.has(resolve(path)) || ts.sys.directoryExists(path),
  });
}

function describe({ file, start, messageText }) {
  const { line } = file.getLineAndCharacterOfPosition(start);
  return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}

/** `scripts` are texts by file name. Returns a function that gives the errors of one of them. */
export function compile({ typeEntries }, scripts) {
  const entries = Object.entries(typeEntries).map(([name, path]) => [name, [path]]);
  const options = { ...OPTIONS, paths: { ...FRAMEWORKS, ...Object.fromEntries(entries) } };
  const texts = new Map(Object.entries(scripts).map(([name, text]) => [join(FOLDER, name), text]));
  const program = ts.createProgram([...texts.keys()], options, hostWith(texts, options));
  return (name) => {
    const file = program.getSourceFile(join(FOLDER, name));
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return errors.map(describe);
  };
}
