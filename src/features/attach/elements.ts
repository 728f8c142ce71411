import type { PrefixedProperties } from '../../core.ts';
import type { Attach } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement extends PrefixedProperties<typeof Attach, 'attach', 'node'> {}
  }
}
