import { Sound } from '../src/features/audio/components.ts';
import { ScenePlayback, type SoundRequest } from '../src/features/audio/intents.ts';
import type { EntityLink } from './markup/entity-link.ts';

/** What any entity tag that has a sound can do with it. */
export interface SoundMembers {
  /** Starts the sound. One that does not loop overlaps its earlier playings. */
  play(): void;
  stop(): void;
  /** True from `play()` until it ends or is stopped, also while its scene stands still. */
  readonly playing: boolean;
}

export function defineSoundMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  function request(element: E, action: SoundRequest['action']): void {
    const { liveScene, entity } = linkOf(element);
    if (!liveScene?.world.storage(Sound).contains(entity)) return;
    const playback = liveScene.world.resources.get(ScenePlayback);
    playback.waiting.push({ entity, action });
    playback.player?.update();
  }

  const members: SoundMembers & ThisType<E> = {
    play() {
      request(this, 'play');
    },
    stop() {
      request(this, 'stop');
    },
    get playing() {
      const { liveScene, entity } = linkOf(this);
      const playback = liveScene?.world.resources.get(ScenePlayback);
      if (playback?.player) return playback.player.isPlaying(entity);
      return playback?.waiting.filter((asked) => asked.entity === entity).at(-1)?.action === 'play';
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
