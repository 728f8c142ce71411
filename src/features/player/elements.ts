import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Player, PlayerState } from './components.ts';

/** `<game-player>`. */
export interface GamePlayer extends EntityWith<OwnProperties<typeof Player>> {
  /** What it is doing, as of the last tick. */
  readonly state: PlayerState;
  /** Puts it at `respawn-at`, or where it started, and raises `game-respawn`. */
  respawn(): void;
}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Player, 'player', 'speed'> {}

    interface Tags {
      'game-player': GamePlayer;
    }

    interface Events {
      respawn: null;
    }
  }
}
