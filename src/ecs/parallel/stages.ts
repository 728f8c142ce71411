import { predecessorsOf, type Entry } from '../schedule.ts';
import { typesOf, type System } from '../system.ts';

export function isParallel(system: System): boolean {
  return 'kernel' in system;
}

/** Whether a system reads or writes a type, in a way that rules out this other access. */
export function clashes(
  { read, write }: System,
  type: { name: string },
  writing: boolean,
): boolean {
  return typesOf(write).includes(type) || (writing && typesOf(read).includes(type));
}

function conflict(a: System, b: System): boolean {
  return (
    typesOf(a.write).some((type) => clashes(b, type, true)) ||
    typesOf(a.read).some((type) => clashes(b, type, false))
  );
}

/** Groups a run order into stages whose systems can run at once and give the same result. */
export function stagesOf(order: readonly Entry[]): Entry[][] {
  const predecessors = predecessorsOf(order);
  const stages: Entry[][] = [];
  for (const entry of order) {
    const { system } = entry;
    const waitsFor = (other: Entry): boolean =>
      predecessors.get(entry)?.includes(other) || conflict(system, other.system);
    // Main-thread systems keep their order, in case they share more than they declare.
    const follows = (other: Entry): boolean => !isParallel(system) && !isParallel(other.system);
    const stage = Math.max(
      stages.findLastIndex((entries) => entries.some(waitsFor)) + 1,
      stages.findLastIndex((entries) => entries.some(follows)),
    );
    (stages[stage] ??= []).push(entry);
  }
  return stages;
}
