// Shrinks the WGSL that only the engine reads. naga then translates the result, which checks it.

const NAME = /(?<![\w@]|\d\.)[A-Za-z_]\w*/g;
/** What stands between these has the names that WGSL or the preprocessor gave it. */
const FOREIGN = /(^#.*|@(?:builtin|interpolate)\(.*?\)|\b(?:var|ptr|texture_storage_\w+)<.*?>)/m;
/** Entry points, swizzles, and the members of what `modf` returns. */
const KEPT = /Main$|^([xyzw]{1,4}|[rgba]{1,4}|fract|whole|_)$/;
const KEYWORDS = /^(as|do|fn|if|of)$/;
const LETTERS = [...'etnisocdlhupmfvkjqETNISOCDLHUPMFVKJQABGRWXYZ'];

const namesIn = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** Drops the functions that nothing calls, with any `#if` that lies wholly inside them. */
function withoutUnusedFunctions(wgsl) {
  for (const { 1: name, index } of wgsl.matchAll(/^fn (\w+)/gm)) {
    if (KEPT.test(name) || wgsl.split(new RegExp(`\\b${name}\\b`)).length > 2) continue;
    let end = wgsl.indexOf('{', index) + 1;
    for (let depth = 1; depth > 0; end++) depth += { '{': 1, '}': -1 }[wgsl[end]] ?? 0;
    const body = wgsl.slice(index, end);
    if (body.split('#if').length !== body.split('#endif').length) continue;
    return withoutUnusedFunctions(wgsl.slice(0, index) + wgsl.slice(end));
  }
  return wgsl;
}

/** The names that the shader declares, less any that it also uses for a built-in function. */
function ownNames(wgsl) {
  const callable = new Set(namesIn(wgsl, /\b(?:fn|struct|alias) (\w+)/g));
  const called = new Set(namesIn(wgsl, /(\w+)\(/g));
  const values = [
    ...namesIn(wgsl, /\b(?:let|const|var(?:<.*?>)?) (\w+)/g),
    ...namesIn(wgsl, /\b(?!default)([A-Za-z]\w*):/g),
  ].filter((name) => !called.has(name));
  return new Set([...callable, ...values].filter((name) => !KEPT.test(name)));
}

function withShortNames(wgsl) {
  const own = ownNames(wgsl);
  const counts = new Map();
  for (const name of wgsl.match(NAME)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const free = [...LETTERS, ...LETTERS.flatMap((a) => LETTERS.map((b) => a + b))].filter(
    (name) => !KEYWORDS.test(name) && (own.has(name) || !counts.has(name)),
  );
  const commonestFirst = [...own].sort((a, b) => counts.get(b) - counts.get(a));
  const short = new Map(commonestFirst.map((name, i) => [name, free[i]]));
  const rename = (text) => text.replace(NAME, (name) => short.get(name) ?? name);
  return wgsl
    .split(FOREIGN)
    .map((text, i) => (i % 2 ? text : rename(text)))
    .join('');
}

/** Only directives keep lines of their own. `a - -b` and `a / *b` keep their spaces. */
function withoutSpaces(wgsl) {
  const squeeze = (code) =>
    code
      .replace(/\s+/g, ' ')
      .replace(/ ?([{}()[\],;:]) ?/g, '$1')
      .replace(/(?<=[\w)\]]) (?=[-+*/%=<>!&|^])|(?<=[-+*/%=<>!&|^]) (?=\w)|(?<==) (?=-)/g, '')
      .replace(/(\d\.)0\b/g, '$1')
      .replace(/\b0(\.\d)/g, '$1')
      .replace(/,([})])/g, '$1')
      .trim();
  const parts = wgsl.split(/^(#.*)/m).map((part, i) => (i % 2 ? part : squeeze(part)));
  return parts.filter(Boolean).join('\n');
}

/** Takes the text that `readShader` gives. */
export function minifyShader(wgsl) {
  return withoutSpaces(withShortNames(withoutUnusedFunctions(wgsl)));
}
