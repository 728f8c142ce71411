import { type Entity, World } from '../../src/ecs/index.ts';
import type { Members } from '../../src/runtime/feature.ts';
import type { EntityLink } from '../markup/entity-link.ts';

/** An element that is in no running scene stands for an entity that has nothing. */
function subjectOf({ liveScene, entity }: EntityLink): [World, Entity] {
  if (liveScene) return [liveScene.world, entity];
  const empty = new World();
  return [empty, empty.create()];
}

/** Gives a class of element the methods and properties that a feature has for its entity. */
export function defineMembers<E>(
  prototype: E,
  members: Members = {},
  linkOf: (element: E) => EntityLink,
): void {
  for (const [name, member] of Object.entries(members)) {
    const bound = (act: (ecs: World, entity: Entity, ...values: never[]) => unknown) =>
      function (this: E, ...values: never[]): unknown {
        return act(...subjectOf(linkOf(this)), ...values);
      };
    const descriptor =
      typeof member === 'function'
        ? { value: bound(member), writable: true }
        : { get: bound(member.get), set: member.set && bound(member.set) };
    Object.defineProperty(prototype, name, { ...descriptor, configurable: true });
  }
}
