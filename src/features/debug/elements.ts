import type { PrefixedProperties } from '../../core.ts';
import type { DebugView } from './components.ts';

declare global {
  namespace GameElements {
    interface SceneElement extends PrefixedProperties<typeof DebugView, 'debugView', 'mode'> {}
  }
}
