import type { Entity, Members } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Sound } from './components.ts';
import { PendingSounds, type SoundRequest } from './intents.ts';

function request(ecs: World, entity: Entity, action: SoundRequest['action']): void {
  if (!ecs.storage(Sound).contains(entity)) return;
  const pending = ecs.resources.get(PendingSounds);
  pending.waiting.push({ entity, action });
  pending.player?.update();
}

export const play = (ecs: World, entity: Entity): void => request(ecs, entity, 'play');
export const stop = (ecs: World, entity: Entity): void => request(ecs, entity, 'stop');

function isPlaying(ecs: World, entity: Entity): boolean {
  const { player, waiting } = ecs.resources.get(PendingSounds);
  if (player) return player.isPlaying(entity);
  return waiting.filter((asked) => asked.entity === entity).at(-1)?.action === 'play';
}

export const soundMembers: Members = { play, stop, playing: { get: isPlaying } };
