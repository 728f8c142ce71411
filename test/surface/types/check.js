// Follows each recorded path through today's declarations, and asks TypeScript whether the type at
// its end still fits. To assign one whole copy of the declarations to another would not do: that
// tells two copies of a class apart, and lets a method narrow its parameters.
import { choicesOf, declared, isAny, isGeneric, isObject, isTop, widest } from './kinds.js';
import { openTypes } from './program.js';
import { requiredMembers, signaturesOf, splitPath, stepsFrom } from './steps.js';

const PLACEHOLDER = /@[^ ]+|\{[…T]\}/g;

/** describe.js explains the lines. */
function parseFact(line) {
  const [, verb, path, text] = /^(\w+) (.*?): ?(.*)$/.exec(line);
  const fact = { line, verb, path, text, plain: 'never', names: [] };
  if (verb === 'calls' || verb === 'needs') return [fact];
  fact.plain = text.replace(PLACEHOLDER, 'never');
  fact.names = [...text.matchAll(/@([^ ]+)/g)].map(([, name]) => name);
  if (verb !== 'holds') return [fact];
  return [
    { ...fact, verb: 'gives' },
    { ...fact, verb: 'takes', path: `${path}=` },
  ];
}

const choicesIn = ({ checker }, type) => choicesOf(widest(checker, type));

/** Overloads and unions may lead to several types. A fact holds if it does for one of them. */
function follow(types, start, path) {
  const take = (type, name) => {
    // What takes anything takes every member too.
    if (isTop(type)) return [type];
    const steps = stepsFrom(types, type).filter((step) => step.name === name);
    return steps.map((step) => step.follow());
  };
  return splitPath(path).reduce(
    (found, name) =>
      found.flatMap((type) => choicesIn(types, type)).flatMap((type) => take(type, name)),
    [start],
  );
}

const rules = {
  gives({ checker, typeOf }, type, { text, plain }) {
    const old = typeOf(plain);
    if (isAny(type)) return isTop(old);
    if (text.includes('{T}') && !choicesOf(type).some(isGeneric)) return false;
    // A list of words may grow. It may not shrink, as `=== 'gone'` would not compile.
    const words = choicesOf(old).filter((choice) => choice.isStringLiteral());
    const isList = words.length > 1;
    if (isList && !words.every((word) => checker.isTypeAssignableTo(word, type))) return false;
    const fits = (choice) =>
      checker.isTypeAssignableTo(choice, old) ||
      (isList && choice.isStringLiteral()) ||
      (text.includes('{T}') && isGeneric(choice)) ||
      (/@|\{…\}/.test(text) && isObject(widest(checker, choice)));
    return choicesOf(type).every(fits);
  },
  takes: ({ checker, typeOf }, type, { plain }) =>
    checker.isTypeAssignableTo(typeOf(plain), widest(checker, type)),
  calls(types, type, { text }) {
    const [kind, count] = text.split('/');
    return signaturesOf(types, type).some(
      ({ prefix, required }) => `(${prefix})` === kind && required <= Number(count),
    );
  },
  needs: (types, type, { text }) =>
    choicesIn(types, type).some(
      (choice) =>
        (isObject(choice) || isTop(choice)) &&
        requiredMembers(types, choice).every((name) => text.split(' ').includes(name)),
    ),
};

/** The recorded facts that a built package no longer holds. */
export function lostTypes(record, built) {
  const factsOf = new Map(
    Object.entries(record).map(([name, lines]) => [name, lines.flatMap(parseFact)]),
  );
  const texts = new Set([...factsOf.values()].flat().map(({ plain }) => plain));
  const types = openTypes(built, [...texts]);
  const isInput = (name) => factsOf.get(name).some(({ verb, path }) => verb === 'needs' && !path);
  const brokenIn = (name, type) =>
    factsOf.get(name).filter((fact) => {
      return !follow(types, type, fact.path).some((end) => rules[fact.verb](types, end, fact));
    });

  const lost = new Set();
  /** Today's types for each recorded name. They are found by path, so they may be renamed. */
  const successors = new Map([...factsOf.keys()].map((name) => [name, new Set()]));
  const handedBack = [];

  function visit(name, type) {
    if (successors.get(name).has(type)) return;
    successors.get(name).add(type);
    for (const { line } of brokenIn(name, type)) lost.add(`${name}: ${line}`);
    for (const { line, verb, path, names } of factsOf.get(name)) {
      for (const inner of names.filter((each) => factsOf.has(each))) {
        const found = follow(types, type, path).flatMap((end) => choicesIn(types, end));
        const candidates = found.filter((each) => isObject(each) || isTop(each)).map(declared);
        if (candidates.length === 0) lost.add(`${name}: ${line}`);
        else if (verb === 'takes' && !isInput(inner)) handedBack.push({ name, line, inner, found });
        else visit(inner, nearest(inner, candidates));
      }
    }
  }

  function nearest(name, candidates) {
    if (candidates.length === 1) return candidates[0];
    const counts = candidates.map((type) => brokenIn(name, type).length);
    return candidates[counts.indexOf(Math.min(...counts))];
  }

  const isRoot = (name) => name === 'events' || /^game-elements|:/.test(name);
  for (const name of [...factsOf.keys()].filter(isRoot)) {
    if (types.roots.has(name)) visit(name, types.roots.get(name).type);
    else lost.add(`${name}: is gone`);
  }

  // What the package hands out may have grown. It only has to be taken back where it was before.
  const fits = (given, taken) =>
    given === declared(taken) || types.checker.isTypeAssignableTo(given, taken);
  for (const { name, line, inner, found } of handedBack) {
    const isTaken = [...successors.get(inner)].some((a) => found.some((b) => fits(a, b)));
    if (!isTaken) lost.add(`${name}: ${line}`);
  }
  return [...lost];
}
