import type { EntityWith, GameEntity, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Trigger } from './components.ts';

/** `<game-trigger>`. */
export interface GameTrigger extends EntityWith<OwnProperties<typeof Trigger>> {}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Trigger, 'trigger', 'shape'> {}

    interface Tags {
      'game-trigger': GameTrigger;
    }

    interface Events {
      enter: { readonly other: GameEntity | null };
      exit: { readonly other: GameEntity | null };
    }
  }
}
