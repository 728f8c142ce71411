import type { Inbox } from './intents.ts';
import type { Guard } from './scope.ts';
import { typesOf, type Accessible, type System } from './system.ts';
import type { World } from './world.ts';

function guardFor({ name, read, write }: System): Guard {
  const readable = new Set<unknown>(typesOf(read));
  const writable = new Set<unknown>(typesOf(write));
  return (type, writing) => {
    if (writable.has(type) || (!writing && readable.has(type))) return;
    const access = writing ? 'write' : 'read';
    throw new Error(`System "${name}" did not declare "${type.name}" under ${access}.`);
  };
}

/** A system set up in one world. */
export class SystemInstance {
  readonly #system: System;
  readonly #world: World;
  readonly #guard: Guard | undefined;
  readonly #data: Record<string, unknown> = {};
  readonly #declared: [string, Accessible][];
  readonly #inboxes: Inbox<unknown>[] = [];
  readonly #state: unknown;
  #resourcesVersion = -1;

  constructor(world: World, system: System, development: boolean) {
    this.#system = system;
    this.#world = world;
    this.#guard = development ? guardFor(system) : undefined;
    this.#declared = Object.entries({ ...system.read, ...system.write });
    try {
      for (const [key, type] of this.#declared) {
        if (type.kind === 'component') this.#data[key] = world.storage(type);
        else if (type.kind !== 'intent') this.#data[key] = undefined;
        else if (system.write?.[key]) this.#data[key] = world.intents(type);
        else this.#inboxes.push((this.#data[key] = world.intents(type).reader() as Inbox<unknown>));
      }
      this.#fetchResources();
      this.#state = system.setup?.(this.#data as never, world);
    } catch (error) {
      for (const inbox of this.#inboxes) inbox.dispose();
      throw error;
    }
  }

  /** Runs the system, or something in its place with the same data and state. */
  run(body: Pick<System, 'run'> = this.#system): void {
    const { scope, resources } = this.#world;
    const { inSystem, guard } = scope;
    const inboxes = this.#inboxes;
    for (let i = 0; i < inboxes.length; i++) inboxes[i].open();
    try {
      if (this.#resourcesVersion !== resources.version) this.#fetchResources();
      scope.inSystem = true;
      scope.guard = this.#guard;
      body.run(this.#data as never, this.#state as never);
    } finally {
      scope.guard = guard;
      for (let i = 0; i < inboxes.length; i++) inboxes[i].close();
      if (!inSystem) scope.leaveSystem();
    }
  }

  dispose(): void {
    for (const inbox of this.#inboxes) inbox.dispose();
    this.#system.dispose?.(this.#data as never, this.#state as never);
  }

  #fetchResources(): void {
    const { resources } = this.#world;
    for (let i = 0; i < this.#declared.length; i++) {
      const key = this.#declared[i][0];
      const type = this.#declared[i][1];
      if (type.kind === 'resource') this.#data[key] = resources.get(type);
      else if (type.kind === 'optional') this.#data[key] = resources.find(type.type);
    }
    this.#resourcesVersion = resources.version;
  }
}
