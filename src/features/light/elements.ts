import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Light } from './components.ts';

/** `<game-light>`. */
export interface GameLight extends EntityWith<OwnProperties<typeof Light>> {}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Light, 'light', 'type'> {}

    interface Tags {
      'game-light': GameLight;
    }
  }
}
