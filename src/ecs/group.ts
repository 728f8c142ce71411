import type { ComponentType } from './component.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { ResourceType } from './resources.ts';
import type { System } from './system.ts';

type AnyResource = ResourceType<unknown, unknown>;
type Leaf = ComponentType | AnyResource | System;
export type GroupMember = Leaf | Group;

function leavesOf(members: readonly GroupMember[]): Leaf[] {
  return [
    ...new Set(members.flatMap((member) => (member instanceof Group ? [...member] : member))),
  ];
}

/** Components, resources and systems that belong together. Iterating gives each of them once. */
export class Group implements Iterable<Leaf> {
  /** The name that it was declared with. */
  readonly name: string;
  /** Its components, with those of the groups inside it. */
  readonly components: readonly ComponentType[];
  /** Its resources, with those of the groups inside it. */
  readonly resources: readonly AnyResource[];
  /** Its systems, with those of the groups inside it. */
  readonly systems: readonly System[];
  readonly #leaves: readonly Leaf[];

  constructor(name: string, members: readonly GroupMember[]) {
    const leaves = leavesOf(members);
    this.name = name;
    this.#leaves = leaves;
    this.components = leaves.filter((leaf) => 'makeStorage' in leaf);
    this.resources = leaves.filter((leaf) => 'withId' in leaf);
    this.systems = leaves.filter((leaf) => 'run' in leaf);
  }

  /** A copy without some members, however deeply they are nested. */
  without(...members: GroupMember[]): Group {
    const unwanted = leavesOf(members);
    const stranger = unwanted.find((leaf) => !this.#leaves.includes(leaf));
    if (stranger) throw new Error(`Group "${this.name}" has no member "${stranger.name}".`);
    return new Group(
      this.name,
      this.#leaves.filter((leaf) => !unwanted.includes(leaf)),
    );
  }

  /** Registers the components, makes the default resources, and adds the systems not yet added. */
  register(dispatcher: Dispatcher): void {
    const { world } = dispatcher;
    for (const type of this.components) world.storage(type);
    for (const type of this.resources) if (type.makeDefault) world.resources.get(type);
    for (const system of this.systems) if (!dispatcher.has(system)) dispatcher.add(system);
  }

  /** Gives each component, resource and system once. */
  [Symbol.iterator](): Iterator<Leaf> {
    return this.#leaves.values();
  }
}

/** Gathers components, resources, systems and other groups under a name. */
export function group(name: string, members: readonly GroupMember[]): Group {
  return new Group(name, members);
}
