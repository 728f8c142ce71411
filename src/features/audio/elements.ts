import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Music, Muted, Sound, Volume } from './components.ts';

/** What any entity tag that has a sound can do with it. */
interface SoundMembers {
  /** Starts the sound. One that does not loop overlaps its earlier playings. */
  play(): void;
  /** Stops all its playings. */
  stop(): void;
  /** True from `play()` until it ends or is stopped, also while its scene stands still. */
  readonly playing: boolean;
}

/** `<game-sound>`. */
export interface GameSound extends EntityWith<OwnProperties<typeof Sound>> {}

declare global {
  namespace GameElements {
    interface EntityElement
      extends PrefixedProperties<typeof Sound, 'sound', 'src'>, SoundMembers {}

    interface SceneElement extends PrefixedProperties<typeof Music, 'music', 'src'> {}

    interface WorldElement
      extends
        PrefixedProperties<typeof Volume, 'volume', 'master'>,
        PrefixedProperties<typeof Muted, 'muted', 'on'> {}

    interface Tags {
      'game-sound': GameSound;
    }

    interface Events {
      soundend: null;
    }
  }
}
