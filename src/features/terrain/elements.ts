import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Terrain } from './components.ts';

/** `<game-terrain>`. */
export interface GameTerrain extends EntityWith<OwnProperties<typeof Terrain>> {
  /** The y of the ground under any snow, in the scene's space. NaN outside it, and until it loads. */
  heightAt(x: number, z: number): number;
}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Terrain, 'terrain', 'src'> {}

    interface Tags {
      'game-terrain': GameTerrain;
    }
  }
}
