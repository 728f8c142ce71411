// Loaded when a scene first has a debug view.
import type { World } from '../../ecs/index.ts';
import { type PassContext, type PassHooks, Stage } from '../../render.ts';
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
  if (mode === 'shadow-maps') return setUpShadowMaps(context);
  return setUpSurfaces(context, mode, world.resources.get(Stage).scene);
}
