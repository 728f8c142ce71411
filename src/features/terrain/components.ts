import type { Heightmap } from '../../assets/heightmap/heightmap.ts';
import { component, hashMap } from '../../ecs/index.ts';
import { defineComponent } from '../../runtime/define-component.ts';
import * as field from '../../schema/types/index.ts';

export const Terrain = defineComponent({
  name: 'terrain',
  help: 'Solid ground from a heightmap, centred on its entity.',
  fields: {
    src: field.asset({
      type: 'heightmap',
      help: 'An OpenEXR or PNG file. Without one, it is flat.',
    }),
    size: field.vector({
      default: [100, 10, 100],
      min: 0,
      max: 1e6,
      unit: 'm',
      help: 'The width, the height of a sample of 1, and the depth.',
    }),
    color: field.color({ help: 'The colour of the ground. It tints a texture.' }),
    texture: field.asset({ type: 'image', help: 'An image for the ground, seen from above.' }),
    textureRepeat: field.vector2({
      default: [1, 1],
      uniform: true,
      help: 'How many times the texture repeats across and down.',
    }),
    roughness: field.number({ default: 1, min: 0, max: 1, help: 'From mirror (0) to matte (1).' }),
  },
});

/** A terrain's surface, in the scene's space. */
export interface GroundSurface {
  /** NaN outside the terrain. */
  heightAt(x: number, z: number): number;
  /** The least x and z. */
  readonly min: readonly [x: number, z: number];
  readonly max: readonly [x: number, z: number];
}

/** On a terrain once its samples have loaded. Inserted anew when they, its size or place change. */
export const Ground = component('ground', hashMap<GroundSurface>(), { transient: true });

export interface SizedHeightmap {
  readonly heightmap: Heightmap;
  /** Before the entity's scale. */
  readonly size: readonly number[];
}

/** What a terrain collides by. Unlike `Ground`, it stays the same while the entity moves. */
export const Relief = component('relief', hashMap<SizedHeightmap>(), { transient: true });
