import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Mesh } from './components.ts';

/** `<game-mesh>`. */
export interface GameMesh extends EntityWith<OwnProperties<typeof Mesh>> {}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Mesh, 'mesh', 'shape'> {}

    interface Tags {
      'game-mesh': GameMesh;
    }
  }
}
