// Loaded when a scene first has a debug view.
import type { World } from '../../ecs/index.ts';
import type { PassContext, PassHooks } from '../../render.ts';
import { setUpColliders } from './colliders.ts';
import type { DebugMode } from './components.ts';
import { setUpShadowMaps } from './shadow-maps.ts';
import { setUpSurfaces } from './surfaces.ts';

export function setUpView(
  context: PassContext,
  mode: Exclude<DebugMode, 'none' | 'snow-light'>,
  world: World,
): Promise<PassHooks> {
  if (mode === 'colliders') return setUpColliders(context, world);
  return mode === 'shadow-maps' ? setUpShadowMaps(context) : setUpSurfaces(context, mode);
}
