// Writes down every type that users can reach, as facts about paths from a named type:
//
//   gives .raycast(): @CastHit | null    the package hands this out, so it may get more specific
//   takes .step(0): number | undefined   users hand this in, so it may get wider
//   holds .paused: boolean               both, for a member that can be set
//   calls .step: ()/0                    a call needs no more arguments than this
//   needs .play(1): src                  an object that users write needs no more members than these
//
// `@Name` has facts of its own, `{…}` has them under longer paths, and `{T}` is generic. All else
// is TypeScript that needs nothing from the package.
import ts from 'typescript';
import {
  argumentsOf,
  choicesOf,
  declared,
  isBranded,
  isGeneric,
  isNamed,
  isObject,
  isVoid,
  widest,
} from './kinds.js';
import { openTypes } from './program.js';
import { requiredMembers, signaturesOf, stepsFrom, turns } from './steps.js';

/** Rapier's API is not this package's to keep. */
const RAPIER_CLASSES = /^(RigidBody|Collider)(\$\d+)?$/;

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

const isArgument = ({ name }) => name.startsWith('<');
const isExportedType = ({ name }) => name.startsWith('#');

class Description {
  /** The facts of each name. */
  facts = {};
  #types;
  #names = new Map();
  /** Whether users only ever hand a type in. One that the package hands out is no input. */
  #isInput = new Map();
  #waiting = [];

  constructor(types) {
    this.#types = types;
    for (const [name, { type, isInput = false }] of types.roots) {
      this.#names.set(type, name);
      this.#isInput.set(type, isInput);
      this.#waiting.push({ name, type });
    }
    this.#describeWaiting();
    // These come last, since the values have shown by now which of them are inputs.
    for (const [name, { type }] of types.roots) {
      for (const step of stepsFrom(types, type).filter(isExportedType)) {
        const isInput = this.#isInput.get(step.follow()) ?? false;
        this.facts[name].push(...this.#place(step.name, step.follow(), isInput, []));
      }
    }
    this.#describeWaiting();
  }

  #describeWaiting() {
    while (this.#waiting.length > 0) {
      // Outputs go first, so that few types pass for inputs that are none.
      const output = this.#waiting.findIndex(({ type }) => !this.#isInput.get(type));
      const [{ name, type }] = this.#waiting.splice(Math.max(output, 0), 1);
      this.facts[name] = [...this.#contents('', type, this.#isInput.get(type), [])];
    }
  }

  #reference(type, isInput) {
    if (!this.#names.has(type)) {
      const name = (type.symbol ?? type.aliasSymbol).name.replace(/\$\d+$/, '');
      const namesakes = [...this.#names.values()].filter((each) => each.split('~')[0] === name);
      this.#names.set(type, namesakes.length > 0 ? `${name}~${namesakes.length + 1}` : name);
    }
    const name = this.#names.get(type);
    if (!this.#isInput.has(type) || (this.#isInput.get(type) && !isInput)) {
      this.#isInput.set(type, isInput);
      this.#waiting.push({ name, type });
    }
    return `@${name}`;
  }

  #isLibrary(type) {
    const { checker, isLibrary } = this.#types;
    return checker.isTupleType(type) || (isNamed(type) && isLibrary(type.symbol));
  }

  /** Whether its text needs nothing from the package, and holds no list of words that may grow. */
  #isPlain(type) {
    if (!isObject(type)) return !isGeneric(type);
    const isPlainArgument = (each) =>
      !each.aliasSymbol &&
      choicesOf(each).every((choice) => !choice.isStringLiteral() && this.#isPlain(choice));
    return this.#isLibrary(type) && argumentsOf(this.#types.checker, type).every(isPlainArgument);
  }

  #hasOwnFacts(type) {
    return this.#names.has(type) || isBranded(type) || (isNamed(type) && !this.#isLibrary(type));
  }

  #text(type, isInput) {
    const { checker } = this.#types;
    if (this.#isPlain(type)) return checker.typeToString(type, undefined, IN_FULL);
    if (isGeneric(type)) return '{T}';
    if (type.symbol?.flags & ts.SymbolFlags.Class && RAPIER_CLASSES.test(type.symbol.name)) {
      return '{…}';
    }
    if (this.#hasOwnFacts(type)) return this.#reference(declared(type), isInput);
    if (!isNamed(type)) return '{…}';
    return `${type.symbol.name}<${argumentsOf(checker, type).map(() => 'any')}>`;
  }

  /** The facts of the type at a path. `above` are the types on the way there. */
  *#place(path, found, isInput, above) {
    const type = isInput ? widest(this.#types.checker, found) : found;
    if (isVoid(type) && !isInput) return;
    const choices = choicesOf(type);
    const texts = new Set(choices.map((choice) => this.#text(choice, isInput)));
    if (texts.has('true') && texts.delete('false')) texts.add('boolean').delete('true');
    // The checker's own order changes from build to build.
    const text = [...texts].sort().join(' | ');
    const calls = isInput || text !== '{…}' ? [] : signaturesOf(this.#types, type);
    for (const { prefix, required } of calls) yield `calls ${path}: (${prefix})/${required}`;
    if (calls.length === 0) yield `${isInput ? 'takes' : 'gives'} ${path}: ${text}`;

    for (const choice of choices) {
      if (!isObject(choice) || this.#isPlain(choice) || above.includes(choice)) continue;
      const below = [...above, choice];
      const typeArguments = stepsFrom(this.#types, choice).filter(isArgument);
      if (this.#isLibrary(choice)) {
        yield* this.#steps(path, typeArguments, isInput, below);
      } else if (this.#hasOwnFacts(choice)) {
        // A generic argument would only tie the record to how the type is declared.
        const telling = typeArguments.filter((step) => !isGeneric(step.follow()));
        yield* this.#steps(path, telling, isInput, below);
      } else {
        yield* this.#contents(path, choice, isInput, below);
      }
    }
  }

  *#contents(path, type, isInput, above) {
    if (isBranded(type)) yield `gives ${path}: number`;
    if (isInput && signaturesOf(this.#types, type).length === 0) {
      yield [`needs ${path}:`, ...requiredMembers(this.#types, type).sort()].join(' ');
    }
    const steps = stepsFrom(this.#types, type)
      .filter((step) => !step.isInherited && !isArgument(step) && !isExportedType(step))
      .filter((step) => !(isInput && step.name.endsWith('=')));
    yield* this.#steps(path, steps, isInput, above);
  }

  *#steps(path, steps, isInput, above) {
    for (const { name, follow, isSetAsRead } of steps) {
      const facts = this.#place(path + name, follow(), turns(name) ? !isInput : isInput, above);
      // What lies within such a member has been described as it is read.
      if (isSetAsRead) yield facts.next().value;
      else yield* facts;
    }
  }
}

/** Joins each `gives .x: T` and `takes .x=: T` into one line. */
function withHolds(facts) {
  const all = new Set(facts);
  for (const fact of facts.filter((each) => each.startsWith('gives '))) {
    if (!all.delete(fact.replace('gives', 'takes').replace(':', '=:'))) continue;
    all.delete(fact);
    all.add(fact.replace('gives', 'holds'));
  }
  return [...all];
}

export function describeTypes(built) {
  const { facts } = new Description(openTypes(built));
  return Object.fromEntries(Object.entries(facts).map(([name, own]) => [name, withHolds(own)]));
}
