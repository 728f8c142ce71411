import type { ShaderSource } from '../gpu/pipeline.ts';
import type { CompressedFormat, NumberArray, SamplerOptions } from '../gpu/resources.ts';
import type { Fields } from '../schema/field.ts';

/** Linear red, green and blue. */
export type Rgb = readonly [number, number, number];

/** Immutable pixels. They stay in memory, so that a new device can be given them again. */
export type Image = {
  /** The URL or name that messages about the image give. */
  readonly label: string;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** From import options: how shapes sample it. */
  readonly sampler?: SamplerOptions;
  /** From import options: its values are not sRGB. */
  readonly linear?: boolean;
} & (
  | {
      /** An image that the browser has decoded. */
      readonly kind: 'bitmap';
      /** Its alpha is not premultiplied. */
      readonly bitmap: ImageBitmap;
    }
  | {
      /** Bytes that are ready for the GPU. */
      readonly kind: 'levels';
      /** The linear one of its pair. */
      readonly format: 'rgba8unorm' | CompressedFormat;
      /** Mip levels, largest first. Mipmaps are made for a lone `rgba8unorm` level. */
      readonly levels: readonly Uint8Array[];
    }
  | {
      /** Light beyond white. */
      readonly kind: 'hdr';
      /** Linear RGBA, top row first. */
      readonly pixels: Float32Array;
    }
);

/** An image as a material reads it. */
export interface TextureUse {
  /** The pixels. */
  readonly image: Image;
  /** How they are filtered and wrapped. */
  readonly sampler: SamplerOptions;
  /** 1 reads a geometry's `secondUvs`. */
  readonly uvSet?: 0 | 1;
  /** u′ = a·u + b·v + c and v′ = d·u + e·v + f, as [a, b, c, d, e, f]. */
  readonly transform?: readonly number[];
}

/** Declared fields, with their values in one scene. */
export interface FieldValues {
  /** By the key of their field. */
  readonly values: Readonly<Record<string, unknown>>;
  /** By the key of their field, once they have loaded. */
  readonly images: Readonly<Record<string, Image | undefined>>;
  /** Hears why the pass or material is left out. */
  fail(message: string): void;
}

/** What a pass and a custom material both declare. */
export interface Named {
  /** What messages call it. */
  readonly name: string;
  /** Numbers, flags, vectors and colours become `fields` in WGSL, and images become textures. */
  readonly fields: Fields;
}

/** A custom material with one set of values. */
export interface MaterialUse extends FieldValues {
  /** The same object gives the same shader. */
  readonly definition: Named & {
    /** Defines `fn paint(point: SurfacePoint, base: Surface) -> Surface`. */
    readonly wgsl: string;
  };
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
  /** RGBA. Each instance's colour multiplies it. */
  readonly baseColor: readonly [number, number, number, number];
  /** 1 for bare metal. */
  readonly metalness: number;
  /** From mirror (0) to matte (1). */
  readonly roughness: number;
  /** With its strength multiplied in. */
  readonly emissive?: Rgb;
  /** `mask` cuts holes by alpha, and `blend` is see-through and sorted. */
  readonly alphaMode?: 'opaque' | 'mask' | 'blend';
  /** The alpha below which `mask` cuts. */
  readonly alphaCutoff?: number;
  /** Shows back faces too. */
  readonly doubleSided?: boolean;
  /** Shows the base colour whatever the light. */
  readonly unlit?: boolean;
  /** Casts no shadow. */
  readonly shadowless?: boolean;
  /** @internal Set by `setEffect`. */
  readonly effect?: MeshEffect;
  /** A user's function that has the last word on the surface. */
  readonly custom?: MaterialUse;
  /** Multiplies `baseColor`. */
  readonly baseColorMap?: TextureUse;
  /** Roughness in green, and metalness in blue. */
  readonly metallicRoughnessMap?: TextureUse;
  /** In tangent space. */
  readonly normalMap?: TextureUse;
  /** How strongly the normal map bends. */
  readonly normalScale?: number;
  /** In red: how much of the light from all around arrives. */
  readonly occlusionMap?: TextureUse;
  /** From 0 to 1. */
  readonly occlusionStrength?: number;
  /** Multiplies `emissive`. */
  readonly emissiveMap?: TextureUse;
  /** The index of refraction. */
  readonly ior?: number;
  /** The reflection of what is not metal. */
  readonly specular?: {
    /** Its strength. */
    readonly factor: number;
    /** Its tint, seen head-on. */
    readonly color: Rgb;
    /** Multiplies `factor` by alpha. */
    readonly map?: TextureUse;
    /** Multiplies `color`. */
    readonly colorMap?: TextureUse;
  };
  /** A clear varnish over the surface. */
  readonly clearcoat?: {
    /** Its strength. */
    readonly factor: number;
    /** Its own roughness. */
    readonly roughness: number;
    /** Multiplies `factor` by red. */
    readonly map?: TextureUse;
    /** Multiplies `roughness` by green. */
    readonly roughnessMap?: TextureUse;
    /** Its own normals. */
    readonly normalMap?: TextureUse;
    /** How strongly that map bends. */
    readonly normalScale?: number;
  };
  /** The soft shine of cloth. */
  readonly sheen?: {
    /** Black for none. */
    readonly color: Rgb;
    /** Its own roughness. */
    readonly roughness: number;
    /** Multiplies `color`. */
    readonly colorMap?: TextureUse;
    /** Multiplies `roughness` by alpha. */
    readonly roughnessMap?: TextureUse;
  };
  /** With the volume behind the surface, where the file gives one. */
  readonly transmission?: {
    /** The share of light that passes through. */
    readonly factor: number;
    /** Multiplies `factor` by red. */
    readonly map?: TextureUse;
    /** Of the volume, in the mesh's own space. */
    readonly thickness?: number;
    /** What white light has become after `attenuationDistance`. */
    readonly attenuationColor?: Rgb;
    /** In metres. */
    readonly attenuationDistance?: number;
  };
  /** Replaces metalness and roughness; the base colour is then the diffuse colour. */
  readonly specularGlossiness?: {
    /** The reflectance, seen head-on. */
    readonly specular: Rgb;
    /** From matte (0) to mirror (1). */
    readonly glossiness: number;
    /** Multiplies `specular` by its colour, and `glossiness` by alpha. */
    readonly map?: TextureUse;
  };
}
