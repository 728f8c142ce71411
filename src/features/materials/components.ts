import { component, hashMap } from '../../ecs/index.ts';
import type { Material } from '../../render.ts';

/** A user's material with one set of values. */
export interface Coat {
  /** Puts it over one of an entity's own materials. The same base gives the same result. */
  over(base: Material): Material;
}

/** Present on an entity that has a material from `defineMaterial`. */
export const Coating = component('coating', hashMap<Coat>(), { transient: true });
