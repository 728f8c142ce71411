import { declareComponent, field, type Heightmap } from '../../core.ts';
import { component, hashMap } from '../../ecs/index.ts';
import type { BindingLayout, Bindings, DrawContext, ShaderSource, Texture } from '../../render.ts';

export const Terrain = declareComponent({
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

/** The same surface in the terrain's own space, which is in metres whatever its scale. */
export interface PlacedSurface extends GroundSurface {
  readonly size: readonly number[];
  /** What `toLocal` last gave. */
  readonly local: Float64Array;
  toLocal(point: Float64Array): Float64Array;
  /** How far a point of the scene is above the surface, or its nearest edge. It sets `local`. */
  clearance(point: Float64Array): number;
}

/** On a terrain once its samples have loaded. Inserted anew when they, its size or place change. */
export const Ground = component('ground', hashMap<PlacedSurface>(), { transient: true });

export interface SizedHeightmap {
  readonly heightmap: Heightmap;
  /** Before the entity's scale. */
  readonly size: readonly number[];
}

/** What a terrain collides by. Unlike `Ground`, it stays the same while the entity moves. */
export const Relief = component('relief', hashMap<SizedHeightmap>(), { transient: true });

/** A layer that another feature lays over a terrain. */
export interface TerrainCover {
  /** The first draws the terrain: it includes lib/cover.wgsl. */
  readonly shaders: readonly ShaderSource[];
  /** Of that shader's `@group(2)`. */
  readonly layout: BindingLayout;
  /** How far above the ground it can reach. */
  readonly thickness: number;
  /** `heights` is laid out as lib/heights.wgsl reads it. */
  upload(gpu: DrawContext, heights: Texture): GpuCover;
}

export interface GpuCover {
  readonly bindings: Bindings;
  /** Before a frame's passes. */
  update(): void;
  destroy(): void;
}

export const Cover = component('cover', hashMap<TerrainCover>(), { transient: true });
