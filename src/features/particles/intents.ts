import type { Entity } from '../../core.ts';
import { intent, resource } from '../../ecs/index.ts';

export interface BurstRequest {
  readonly entity: Entity;
  /** By default, the emitter's own `count`. */
  readonly count?: number;
}

/** Makes an entity's emitter burst. The entity may be deleted in the same tick. */
export const BurstRequests = intent<BurstRequest>('burst-requests');

/** What scripts have asked for. Unlike an intent, it waits for the particle code to download. */
export const WaitingBursts = resource<BurstRequest[]>('waiting-bursts', () => [], {
  transient: true,
});
