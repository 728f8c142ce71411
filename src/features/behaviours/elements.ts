import type { PrefixedProperties } from '../../core.ts';
import type { Bob, Chase, FaceCamera, Lifetime, Path, Spin, Tween } from './components.ts';

declare global {
  namespace GameElements {
    interface EntityElement
      extends
        PrefixedProperties<typeof Spin, 'spin', 'speed'>,
        PrefixedProperties<typeof Bob, 'bob', 'height'>,
        PrefixedProperties<typeof Path, 'path', 'points'>,
        PrefixedProperties<typeof Chase, 'chase', 'target'>,
        PrefixedProperties<typeof FaceCamera, 'faceCamera', 'mode'>,
        PrefixedProperties<typeof Lifetime, 'lifetime', 'seconds'>,
        PrefixedProperties<typeof Tween, 'tween', 'field'> {}

    interface Events {
      pathend: null;
      tweenend: { readonly field: string };
    }
  }
}
