import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Camera } from './components.ts';

/** `<game-camera>`. */
export interface GameCamera extends EntityWith<OwnProperties<typeof Camera>> {
  /** Makes it the active camera. The view blends over to it in `seconds`. */
  activate(seconds?: number): void;
}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Camera, 'camera', 'fov'> {}

    interface Tags {
      'game-camera': GameCamera;
    }
  }
}
