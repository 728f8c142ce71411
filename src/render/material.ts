import type { ShaderSource } from '../gpu/pipeline.ts';
import type { CompressedFormat, NumberArray, SamplerOptions } from '../gpu/resources.ts';
import type { Fields } from '../schema/field.ts';

export type Rgb = readonly [number, number, number];

/** Immutable pixels. They stay in memory, so that a new device can be given them again. */
export type Image = {
  /** The URL or name that messages about the image give. */
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** From import options: how shapes sample it, and whether its values are not sRGB. */
  readonly sampler?: SamplerOptions;
  readonly linear?: boolean;
} & (
  | { readonly kind: 'bitmap'; readonly bitmap: ImageBitmap }
  /** Ready-made mip levels, largest first. `format` is the linear one of its pair. */
  | {
      readonly kind: 'levels';
      readonly format: 'rgba8unorm' | CompressedFormat;
      readonly levels: readonly Uint8Array[];
    }
  /** Linear RGBA beyond 1, top row first. */
  | { readonly kind: 'hdr'; readonly pixels: Float32Array }
);

export interface TextureUse {
  readonly image: Image;
  readonly sampler: SamplerOptions;
  readonly uvSet?: 0 | 1;
  /** u′ = a·u + b·v + c and v′ = d·u + e·v + f, as [a, b, c, d, e, f]. */
  readonly transform?: readonly number[];
}

/** Declared fields, with their values in one scene. */
export interface FieldValues {
  readonly values: Readonly<Record<string, unknown>>;
  /** By the key of their field, once they have loaded. */
  readonly images: Readonly<Record<string, Image | undefined>>;
  /** Hears why the pass or material is left out. */
  fail(message: string): void;
}

export interface Named {
  readonly name: string;
  readonly fields: Fields;
}

export interface MaterialUse extends FieldValues {
  readonly definition: Named & { readonly wgsl: string };
}

/** A last step in the shader of a mesh, whatever its material, with an amount for each instance. */
export interface MeshEffect {
  /** What messages call it. */
  readonly name: string;
  /**
   * Includes `<mesh>`, and defines
   * `fn applyEffect(light: vec3f, point: SurfacePoint, pixel: vec2f, amount: f32) -> vec3f`.
   */
  readonly shader: string | ShaderSource;
  /** Constant data for a uniform at `@group(3) @binding(0)`. */
  readonly data?: NumberArray;
}

/**
 * An immutable surface description. Names, units, channels and the defaults of optional fields
 * are glTF's; colours are linear.
 */
export interface Material {
  readonly baseColor: readonly [number, number, number, number];
  readonly metalness: number;
  readonly roughness: number;
  /** With its strength multiplied in. */
  readonly emissive?: Rgb;
  readonly alphaMode?: 'opaque' | 'mask' | 'blend';
  readonly alphaCutoff?: number;
  readonly doubleSided?: boolean;
  readonly unlit?: boolean;
  readonly shadowless?: boolean;
  /** @internal Set by `setEffect`. */
  readonly effect?: MeshEffect;
  /** A user's function that has the last word on the surface. */
  readonly custom?: MaterialUse;
  readonly baseColorMap?: TextureUse;
  readonly metallicRoughnessMap?: TextureUse;
  readonly normalMap?: TextureUse;
  readonly normalScale?: number;
  readonly occlusionMap?: TextureUse;
  readonly occlusionStrength?: number;
  readonly emissiveMap?: TextureUse;
  readonly ior?: number;
  readonly specular?: {
    readonly factor: number;
    readonly color: Rgb;
    readonly map?: TextureUse;
    readonly colorMap?: TextureUse;
  };
  readonly clearcoat?: {
    readonly factor: number;
    readonly roughness: number;
    readonly map?: TextureUse;
    readonly roughnessMap?: TextureUse;
    readonly normalMap?: TextureUse;
    readonly normalScale?: number;
  };
  readonly sheen?: {
    readonly color: Rgb;
    readonly roughness: number;
    readonly colorMap?: TextureUse;
    readonly roughnessMap?: TextureUse;
  };
  /** With the volume behind the surface, where the file gives one. */
  readonly transmission?: {
    readonly factor: number;
    readonly map?: TextureUse;
    readonly thickness?: number;
    readonly attenuationColor?: Rgb;
    readonly attenuationDistance?: number;
  };
  /** Replaces metalness and roughness; the base colour is then the diffuse colour. */
  readonly specularGlossiness?: {
    readonly specular: Rgb;
    readonly glossiness: number;
    readonly map?: TextureUse;
  };
}
