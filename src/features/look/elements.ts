import type { PrefixedProperties } from '../../core.ts';
import type { Ambient, Background, Environment, Fog, SkyPictures } from './components.ts';

declare global {
  namespace GameElements {
    interface SceneElement
      extends
        PrefixedProperties<typeof Background, 'background', 'color'>,
        PrefixedProperties<typeof Ambient, 'ambient', 'color'>,
        PrefixedProperties<typeof Environment, 'environment', 'src'>,
        PrefixedProperties<typeof SkyPictures, 'sky', 'src'>,
        PrefixedProperties<typeof Fog, 'fog', 'color'> {}
  }
}
