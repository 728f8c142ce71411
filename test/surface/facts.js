// A surface is a map from an owner, such as a tag, to its facts. A fact is a line of text that
// starts with its kind and name, such as `attribute mass = 1`.

/** Facts that several owners share are written once, under all their names. */
export function formatFacts(surface) {
  const ownersOf = new Map();
  for (const [owner, facts] of Object.entries(surface)) {
    for (const fact of new Set(facts)) ownersOf.set(fact, [...(ownersOf.get(fact) ?? []), owner]);
  }
  const groups = new Map();
  for (const [fact, owners] of ownersOf) {
    const heading = `[${owners.sort().join(' ')}]`;
    groups.set(heading, [...(groups.get(heading) ?? []), fact]);
  }
  const sections = [...groups].map(([heading, facts]) => [heading, ...facts.sort()].join('\n'));
  return `${sections.sort().join('\n\n')}\n`;
}

export function parseFacts(text) {
  const surface = {};
  let owners = [];
  for (const line of text.split(/\r?\n/).filter(Boolean)) {
    if (line.startsWith('[')) owners = line.slice(1, -1).split(' ');
    else for (const owner of owners) (surface[owner] ??= []).push(line);
  }
  return surface;
}

/** What follows the kind, in an owner's facts of that kind. */
export const namesOf = (surface, owner, kind) =>
  (surface[owner] ?? [])
    .filter((fact) => fact.startsWith(`${kind} `))
    .map((fact) => fact.slice(kind.length + 1));

/** A fact also holds if it has grown, as `property mass` does to `property mass settable`. */
function covers(now, old) {
  if (!old.startsWith('range ')) return now === old || now.startsWith(`${old} `);
  const [, name, least, most] = old.split(' ');
  if (!now.startsWith(`range ${name} `)) return false;
  const [from, to] = now.split(' ').slice(2).map(Number);
  return from <= Number(least) && to >= Number(most);
}

export function lostFacts(released, current) {
  return Object.entries(released).flatMap(([owner, facts]) =>
    facts
      .filter((fact) => !current[owner]?.some((now) => covers(now, fact)))
      .map((fact) => `${owner}: ${fact}`),
  );
}
