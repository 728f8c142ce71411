import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Text, TextMeasure } from './components.ts';

/** `<game-text>`. */
export interface GameText extends EntityWith<OwnProperties<typeof Text>> {
  /** The text as it is laid out now, or null until its scene runs and has loaded the code for text. */
  measure(): TextMeasure | null;
}

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Text, 'text', 'value'> {}

    interface Tags {
      'game-text': GameText;
    }
  }
}
