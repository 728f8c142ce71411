import type { Phase } from './define-system.ts';

/** What one system has taken in one phase, over all scenes. */
export interface SystemTime {
  readonly name: string;
  readonly phase: Phase;
  milliseconds: number;
  runs: number;
}

/** Adds up the time of each system, while it is a game's `profile`. */
export class Profile {
  /** In the order that they first ran. The entries stay the same objects. */
  readonly systems: SystemTime[] = [];
  readonly #byPhase: Partial<Record<Phase, Map<string, SystemTime>>> = {};

  add(phase: Phase, name: string, milliseconds: number): void {
    const byName = (this.#byPhase[phase] ??= new Map<string, SystemTime>());
    let time = byName.get(name);
    if (!time) {
      byName.set(name, (time = { name, phase, milliseconds: 0, runs: 0 }));
      this.systems.push(time);
    }
    time.milliseconds += milliseconds;
    time.runs++;
  }

  /** Starts every sum again from zero. */
  reset(): void {
    for (const time of this.systems) time.milliseconds = time.runs = 0;
  }
}
