import type { System } from './system.ts';
import type { SystemInstance } from './system-instance.ts';

/** A system's place in a dispatcher. */
export interface Entry {
  readonly system: System;
  /** How many barriers came before it. */
  readonly section: number;
  /** Absent if its set-up failed. */
  readonly instance: SystemInstance | undefined;
}

/** For each entry, those that `after`, `before` and barriers put ahead of it. */
export function predecessorsOf(entries: readonly Entry[]): Map<Entry, Entry[]> {
  const byName = new Map(entries.map((entry) => [entry.system.name, entry]));
  const resolve = (system: System, relation: 'after' | 'before'): Entry[] =>
    (system[relation] ?? []).flatMap((name) => {
      const other = byName.get(name.replace(/\?$/, ''));
      if (other || name.endsWith('?')) return other ?? [];
      throw new Error(`System "${system.name}" runs ${relation} "${name}", which was not added.`);
    });
  const links = entries.map((entry) => ({
    entry,
    after: resolve(entry.system, 'after'),
    before: resolve(entry.system, 'before'),
  }));
  return new Map(
    links.map(({ entry, after }) => [
      entry,
      entries.filter(
        (other, i) =>
          other.section < entry.section || after.includes(other) || links[i].before.includes(entry),
      ),
    ]),
  );
}

/** The order of adding, with each entry's predecessors pulled ahead of it. */
export function runOrder(entries: readonly Entry[]): Entry[] {
  const predecessors = predecessorsOf(entries);
  const order = new Set<Entry>();
  const visit = (entry: Entry, path: Entry[]): void => {
    if (order.has(entry)) return;
    if (path.includes(entry)) {
      const names = [...path.slice(path.indexOf(entry)), entry].map(({ system }) => system.name);
      throw new Error(`Systems form a cycle: "${names.join('" runs after "')}".`);
    }
    for (const predecessor of predecessors.get(entry) ?? []) visit(predecessor, [...path, entry]);
    order.add(entry);
  };
  for (const entry of entries) visit(entry, []);
  return [...order];
}
