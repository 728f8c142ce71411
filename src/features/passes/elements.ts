import type { PrefixedProperties } from '../../core.ts';
import type { Bloom, Retro } from './components.ts';

declare global {
  namespace GameElements {
    interface SceneElement
      extends
        PrefixedProperties<typeof Bloom, 'bloom', 'enabled'>,
        PrefixedProperties<typeof Retro, 'retro', 'enabled'> {}
  }
}
