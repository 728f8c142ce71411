import type { EntityWith, OwnProperties, PrefixedProperties, Vector3 } from '../../core.ts';
import type { Model } from './components.ts';

/** `<game-model>`. The lists are empty until its file has loaded. */
export interface GameModel extends EntityWith<OwnProperties<typeof Model>> {
  /** The names of its nodes and bones. */
  readonly nodes: readonly string[];
  /** The names of its animation clips. */
  readonly clips: readonly string[];
  /** The names of its material variants. */
  readonly variants: readonly string[];
  /** The length in seconds of the clip that `animation` names, or 0. */
  readonly animationDuration: number;
  /** Where a node is in the scene as of the last tick, or null if there is no such node. */
  nodePosition(name: string): Vector3 | null;
}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Model, 'model', 'src'> {}

    interface Tags {
      'game-model': GameModel;
    }
  }
}
