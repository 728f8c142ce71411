import type { PrefixedProperties } from '../../core.ts';
import type { Dissolve, Sightline } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Dissolve, 'dissolve', 'amount'> {}

    interface SceneElement extends PrefixedProperties<typeof Sightline, 'sightline', 'target'> {}
  }
}
