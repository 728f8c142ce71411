import { SwitchCamera } from '../src/features/camera/intents.ts';
import { PlayerMotion, type PlayerState } from '../src/features/player/components.ts';
import { respawn } from '../src/features/player/respawn.ts';
import type { EntityLink } from './markup/entity-link.ts';

export interface PlayerMembers {
  /** What it is doing, as of the last tick. */
  readonly state: PlayerState;
  /** Puts it at `respawn-at`, or where it started, and raises `game-respawn`. */
  respawn(): void;
}

export interface CameraMembers {
  /** Makes it the active camera. The view blends over to it in `seconds`. */
  activate(seconds?: number): void;
}

export function definePlayerMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const members: PlayerMembers & ThisType<E> = {
    get state() {
      const { liveScene, entity } = linkOf(this);
      return liveScene?.world.storage(PlayerMotion).get(entity)?.state ?? 'idle';
    },
    respawn() {
      const { liveScene, entity } = linkOf(this);
      if (liveScene) respawn(liveScene.world, entity);
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}

export function defineCameraMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const members: CameraMembers & ThisType<E> = {
    activate(seconds = 0) {
      const { liveScene, entity } = linkOf(this);
      liveScene?.world.intents(SwitchCamera).send({ camera: entity, seconds });
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
