// The steps that lead from one type to another. A path such as `.spawn(0)` is a row of them.
//
//   .name   a member or an exported value     (0)  (new 0)   a parameter
//   #Name   an exported type                  ()   (new)     a result
//   <0>     a type argument                   [string]       an index signature
//   .name=  what a member may be set to
import ts from 'typescript';
import { argumentsOf } from './kinds.js';

const { SymbolFlags, ModifierFlags, SignatureKind } = ts;

export const splitPath = (path) => path.match(/[.#][^.#(<[]+|\(.*?\)|<\d+>|\[.*?\]=?/g) ?? [];

/** Through a parameter or a setter, values go the other way. */
export const turns = (step) => /(\d\)|=)$/.test(step);

const hasModifier = ({ declarations = [] }, flag) =>
  declarations.some((node) => ts.getCombinedModifierFlags(node) & flag);

function isSettable(member) {
  if (member.flags & SymbolFlags.Accessor) return !!(member.flags & SymbolFlags.SetAccessor);
  // A mapped type, such as `Readonly`, overrules the declaration.
  const checkFlags = ts.getCheckFlags(member);
  if (checkFlags & ts.CheckFlags.Readonly) return false;
  if (member.declarations?.some(ts.isFunctionLike)) return false;
  if (checkFlags & ts.CheckFlags.Mapped) return true;
  return !!(member.flags & SymbolFlags.Property) && !hasModifier(member, ModifierFlags.Readonly);
}

/** The name of a symbol ends in a number that differs between programs. */
const nameOf = (member) => member.name.replace(/^__@(.*)@\d+$/, '@$1');

const membersOf = ({ checker }, type) =>
  checker
    .getPropertiesOfType(type)
    .filter((member) => !/^(#|__#|prototype$)/.test(member.name))
    .filter((member) => !hasModifier(member, ModifierFlags.Private));

function* memberSteps(types, type) {
  const { checker, isLibrary } = types;
  for (const member of membersOf(types, type)) {
    const step = { name: `.${nameOf(member)}`, isInherited: isLibrary(member) };
    const read = () => checker.getTypeOfSymbol(member);
    yield { ...step, follow: read };
    if (!isSettable(member)) continue;
    const setter = member.declarations?.find(ts.isSetAccessor);
    const write = setter ? () => checker.getTypeAtLocation(setter.parameters[0]) : read;
    yield { ...step, name: `${step.name}=`, follow: write, isSetAsRead: !setter };
  }
  for (const info of checker.getIndexInfosOfType(type)) {
    const name = `[${checker.typeToString(info.keyType)}]`;
    yield { name, follow: () => info.type };
    if (!info.isReadonly) yield { name: `${name}=`, follow: () => info.type, isSetAsRead: true };
  }
}

export const signaturesOf = ({ checker }, type) =>
  [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
    checker.getSignaturesOfType(type, kind).map((signature) => ({
      signature,
      prefix: kind === SignatureKind.Construct ? ['new'] : [],
      required: signature.minArgumentCount,
    })),
  );

function* signatureSteps(types, type) {
  for (const { signature, prefix } of signaturesOf(types, type)) {
    yield { name: `(${prefix})`, follow: () => signature.getReturnType() };
    for (const index of signature.parameters.keys()) {
      const name = `(${[...prefix, index].join(' ')})`;
      yield { name, follow: () => signature.getTypeParameterAtPosition(index) };
    }
  }
}

function* exportSteps({ checker }, { symbol }) {
  if (!(symbol?.flags & SymbolFlags.ValueModule)) return;
  for (const each of checker.getExportsOfModule(symbol)) {
    const target = each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    if (!(target.flags & SymbolFlags.Type)) continue;
    yield { name: `#${each.name}`, follow: () => checker.getDeclaredTypeOfSymbol(target) };
  }
}

const known = new WeakMap();

/** Overloads give several steps of one name. `follow()` gives the type that a step leads to. */
export function stepsFrom(types, type) {
  if (!known.has(type)) {
    const argumentSteps = argumentsOf(types.checker, type).map((argument, index) => ({
      name: `<${index}>`,
      follow: () => argument,
    }));
    known.set(type, [
      ...argumentSteps,
      ...memberSteps(types, type),
      ...signatureSteps(types, type),
      ...exportSteps(types, type),
    ]);
  }
  return known.get(type);
}

/** What an object that users write must have. */
export const requiredMembers = (types, type) =>
  membersOf(types, type)
    .filter((member) => !(member.flags & SymbolFlags.Optional))
    .map(nameOf);
