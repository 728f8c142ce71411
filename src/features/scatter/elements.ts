import type { PrefixedProperties } from '../../core.ts';
import type { Clearing, Scatter } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement
      extends
        PrefixedProperties<typeof Scatter, 'scatter', 'count'>,
        PrefixedProperties<typeof Clearing, 'clearing', 'radius'> {}
  }
}
