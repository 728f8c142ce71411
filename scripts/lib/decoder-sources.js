// Makes ES modules of the Emscripten scripts that come with the Draco and Basis wasm files, and
// mends parse-exr. An edit that no longer applies fails the build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup.js';

const basisFolder = 'node_modules/@loaders.gl/textures/dist/libs';
const read = (path) => readFileSync(join(root, path), 'utf8');

// Embind compiles its call wrappers from text, which a strict CSP forbids. These closures take
// their place, and use the names that are in scope there.
const callIntoWasm = `var invokerFn = function (...args) {
  const destructors = needsDestructorStack ? [] : null;
  const types = argTypes.slice(isClassMethodFunc ? 1 : 2);
  if (isClassMethodFunc) args.unshift(this);
  const wired = types.map((type, i) => type.toWireType(destructors, args[i]));
  const result = cppInvokerFunc(cppTargetFunc, ...wired);
  if (destructors) runDestructors(destructors);
  else types.forEach((type, i) => type.destructorFunction?.(wired[i]));
  if (returns) return retType.fromWireType(result);
};`;
const callOutOfWasm = `var invokerFunction = function (handle, methodName, destructorsRef, pointer) {
  const args = argFromPtr.map((read, i) => read(pointer + i * GenericWireTypeSize));
  const target = kind === 3 ? (value) => value : Emval.toValue(handle);
  const result =
    kind === 1 ? target[getStringOrSymbol(methodName)](...args)
    : kind === 2 ? new target(...args)
    : target(...args);
  if (!retType.isVoid) return emval_returnValue(toReturnWire, destructorsRef, result);
};`;

// Other bundlers would try to resolve this, although only Node reaches it.
const dropFileSystem = [/require\("(node:)?fs"\)/, 'undefined'];

export const decoders = {
  draco: {
    script: 'node_modules/draco3d/draco_decoder_nodejs.js',
    wasm: 'node_modules/draco3d/draco_decoder.wasm',
    factory: 'DracoDecoderModule',
    edits: [
      dropFileSystem,
      [/\$jscomp\.getGlobal\(this\)/, 'globalThis'],
      // A decoder must not install polyfills on somebody else's page.
      [/\$jscomp\.polyfill=function\([\w,]*\)\{/, '$&return;'],
      [/typeof exports==="object".*$/s, ''],
    ],
  },
  basis: {
    script: `${basisFolder}/basis_transcoder.js`,
    wasm: `${basisFolder}/basis_transcoder.wasm`,
    factory: 'BASIS',
    edits: [
      dropFileSystem,
      [/function createJsInvoker\(.*?(?=function craftInvokerFunction)/s, ''],
      [/var closureArgs=\[humanName.*?invokerFactory\(\.\.\.closureArgs\);/s, callIntoWasm],
      [/var captures=\{toValue.*?Object\.values\(captures\)\);/s, callOutOfWasm],
      [/if\(typeof exports==="object".*$/s, ''],
    ],
  },
};

function edited(path, code, edits) {
  for (const [pattern, replacement] of edits) {
    if (!pattern.test(code)) throw new Error(`${path} has changed: ${pattern} is not in it.`);
    code = code.replace(pattern, replacement);
  }
  return code;
}

/** Its Huffman decoder ignores its own failures, and then loops for ever on a damaged file. */
export function mendParseExr(path, code) {
  if (!/node_modules.parse-exr.index\.js$/.test(path)) return undefined;
  const throwing = (getCode) => getCode.replaceAll('return false', 'throw new Error("bad code")');
  return edited(path, code, [
    [/function getCode\(.*?return false.*?getCodeReturn\.c =/s, throwing],
  ]);
}

/** A decoder's module, given the expression for the URL of its wasm. */
export function decoderSource(name, wasmUrl) {
  const { script, factory, edits } = decoders[name];
  const code = edited(script, read(script), edits);
  if (/\b(Function|eval)\(/.test(code)) throw new Error(`${script} compiles code from text.`);
  return `${code}\nexport default { create: ${factory}, wasmUrl: ${wasmUrl} };`;
}

/** Both decoders are under the Apache License, which asks for its text and a note of changes. */
export function decoderLicenses() {
  return [
    'Draco: Copyright The Draco Authors, under the Apache License 2.0 below.',
    'Its JavaScript was changed into an ES module that installs no polyfills.',
    '',
    'Basis Universal: Copyright Binomial LLC, under the Apache License 2.0 below.',
    'Its JavaScript was changed into an ES module that compiles no code from text.',
    '',
    read(`${basisFolder}/BASIS-NOTICE`),
    read(`${basisFolder}/BASIS-LICENSE`),
  ].join('\n');
}
