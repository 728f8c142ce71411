import type { PrefixedProperties } from '../../core.ts';
import type { Animation } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Animation, 'animation', 'clip'> {}

    interface Events {
      animationend: { readonly clip: string };
    }
  }
}
