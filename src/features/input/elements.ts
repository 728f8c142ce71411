import type { OwnProperties } from '../../core.ts';
import type { actionTag } from './action-tag.ts';

declare global {
  namespace GameElements {
    interface Tags {
      'game-action': HTMLElement & OwnProperties<typeof actionTag>;
    }
  }
}
