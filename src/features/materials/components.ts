import { component, hashMap } from '../../ecs/index.ts';
import type { Material } from '../../render.ts';

/** A custom material with one set of values, which goes over an entity's own materials. */
export interface MaterialOverride {
  /** Gives what to draw in place of `base`. The same base gives the same result. */
  apply(base: Material): Material;
}

/** Present on an entity that has a material from `defineMaterial`. */
export const MaterialOverride = component('material-override', hashMap<MaterialOverride>(), {
  transient: true,
});
