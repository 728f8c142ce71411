import type { PrefixedProperties } from '../../core.ts';
import type { PressesSnow, Snow } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement
      extends
        PrefixedProperties<typeof Snow, 'snow', 'depth'>,
        PrefixedProperties<typeof PressesSnow, 'pressesSnow', 'enabled'> {}
  }
}
