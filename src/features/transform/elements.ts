import type { GameEntity } from '../../core.ts';

declare global {
  namespace GameElements {
    interface Tags {
      'game-entity': GameEntity;
    }
  }
}
