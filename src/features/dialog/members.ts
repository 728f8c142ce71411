import type { Entity, Members } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { type Conversation, Conversations } from './components.ts';

export function conversationOf(ecs: World, entity: Entity): Conversation | undefined {
  return ecs.resources.get(Conversations).find?.(entity);
}

export function start(ecs: World, entity: Entity, knot?: string): void {
  const talk = conversationOf(ecs, entity);
  const name = knot ? String(knot) : undefined;
  if (talk) talk.start(name);
  else ecs.resources.get(Conversations).waiting.set(entity, name);
}

export function stop(ecs: World, entity: Entity): void {
  ecs.resources.get(Conversations).waiting.delete(entity);
  conversationOf(ecs, entity)?.stop();
}

function choose(ecs: World, entity: Entity, index: number): void {
  const talk = conversationOf(ecs, entity);
  const count = talk?.choices.length ?? 0;
  if (Number.isInteger(index) && index >= 0 && index < count) return talk?.choose(index);
  const range = count > 0 ? `it takes 0 to ${count - 1}` : 'no choices are on offer';
  throw new RangeError(`choose(${String(index)}) cannot be done: ${range}.`);
}

export const dialogMembers: Members = {
  text: { get: (ecs, entity) => conversationOf(ecs, entity)?.progress?.text ?? '' },
  tags: { get: (ecs, entity) => [...(conversationOf(ecs, entity)?.progress?.tags ?? [])] },
  choices: { get: (ecs, entity) => [...(conversationOf(ecs, entity)?.choices ?? [])] },
  playing: { get: (ecs, entity) => conversationOf(ecs, entity)?.progress?.playing === true },
  done: { get: (ecs, entity) => conversationOf(ecs, entity)?.progress?.playing === false },
  advance: (ecs, entity) => void conversationOf(ecs, entity)?.advance(),
  start,
  stop,
  choose,
};
