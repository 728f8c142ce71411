// What the types say of the elements and the registry does not: signatures, details and comments.
import { join } from 'node:path';
import ts from 'typescript';
import { entries } from './layout.js';
import { root } from './setup.js';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

const main = checker.getSymbolAtLocation(
  program.getSourceFile(join(root, entries['game-elements'])),
);
const globals = checker.resolveName('GameElements', undefined, ts.SymbolFlags.Namespace, false);

const declared = (owner, name) =>
  checker.getDeclaredTypeOfSymbol(
    checker.getExportsOfModule(owner).find((each) => each.name === name),
  );
const commentOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
const textOf = (type) =>
  checker
    .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
    .replaceAll('"', "'")
    .replaceAll('EntityElement', 'GameEntity');

function parameterOf(symbol) {
  return {
    name: symbol.name,
    type: { text: textOf(checker.getTypeOfSymbol(symbol)) },
    ...(checker.isOptionalParameter(symbol.valueDeclaration) && { optional: true }),
  };
}

function isReadOnly({ flags, declarations = [] }) {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
}

function memberOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const common = { name: symbol.name, description: commentOf(symbol) };
  const [signature] = type.getCallSignatures();
  if (!signature) {
    const access = isReadOnly(symbol) && { readonly: true };
    return { kind: 'field', ...common, type: { text: textOf(type) }, ...access };
  }
  const parameters = signature.parameters.map(parameterOf);
  const result = { type: { text: textOf(signature.getReturnType()) } };
  return { kind: 'method', ...common, parameters, return: result };
}

const tagTypes = declared(globals, 'Tags');
const htmlElement = checker.getDeclaredTypeOfSymbol(
  checker.resolveName('HTMLElement', undefined, ts.SymbolFlags.Type, false),
);

/** The members that a tag has beyond those of any element, in the form of a manifest. */
export function membersOf(tag) {
  const element = tagTypes.getProperty(tag);
  if (!element) throw new Error(`<${tag}> is missing from GameElements.Tags.`);
  return checker
    .getPropertiesOfType(checker.getTypeOfSymbol(element))
    .filter(({ name }) => !htmlElement.getProperty(name) && !/^(__)?#|Callback$/.test(name))
    .map(memberOf);
}

/** An object is spelled out, since its name would tell a reader nothing. */
function detailOf(type) {
  const parts = type.getProperties().map((part) => {
    const isOptional = part.flags & ts.SymbolFlags.Optional;
    const text = textOf(checker.getTypeOfSymbol(part)).replace(' | undefined', '');
    return `${part.name}${isOptional ? '?' : ''}: ${text}`;
  });
  return parts.length > 0 ? `{ ${parts.join('; ')} }` : textOf(type);
}

const eventsIn = (type) =>
  type.getProperties().map((symbol) => ({
    name: symbol.name,
    detail: detailOf(checker.getTypeOfSymbol(symbol)),
    help: commentOf(symbol),
  }));

export const typedFeatureEvents = eventsIn(declared(globals, 'Events'));
export const worldEvents = eventsIn(declared(main, 'WorldEvents'));

/** The lines `@csspart name - meaning` or `@cssprop --name - meaning`, which stand beside the CSS. */
export function styleHooks(tag) {
  const line = new RegExp(String.raw`^ \* @${tag} (\S+) - (.+)$`, 'gm');
  return fileNames
    .flatMap((path) => [...program.getSourceFile(path).text.matchAll(line)])
    .map(([, name, description]) => ({ name, description }));
}
