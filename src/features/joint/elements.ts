import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Joint } from './components.ts';

/** `<game-joint>`. */
export interface GameJoint extends EntityWith<OwnProperties<typeof Joint>> {}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Joint, 'joint', 'type'> {}

    interface Tags {
      'game-joint': GameJoint;
    }
  }
}
