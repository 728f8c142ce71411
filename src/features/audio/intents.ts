import type { Entity } from '../../core.ts';
import { intent, resource } from '../../ecs/index.ts';

export interface SoundRequest {
  readonly entity: Entity;
  readonly action: 'play' | 'stop';
}

/** Starts or stops an entity's sound. The entity may be deleted in the same tick. */
export const SoundRequests = intent<SoundRequest>('sound-requests');

export interface SoundQueue {
  /** What scripts have asked for. Unlike an intent, it waits for the audio code to download. */
  readonly waiting: SoundRequest[];
  player?: { update(): void; isPlaying(entity: Entity): boolean };
}

export const PendingSounds = resource<SoundQueue>('pending-sounds', () => ({ waiting: [] }), {
  transient: true,
});
