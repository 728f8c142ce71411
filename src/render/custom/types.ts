// What the authors of passes work with, and what a scene holds of a pass.
import type { Device, Pass } from '../../gpu/device.ts';
import type { PipelineOptions, ShaderSource } from '../../gpu/pipeline.ts';
import type { GpuBuffer, Texture, TextureFormat } from '../../gpu/resources.ts';
import type { Light } from '../light.ts';
import type { FieldValues, Named } from '../material.ts';
import type { View } from '../view.ts';

/** The values of fields, by key. */
type Values = Readonly<Record<string, unknown>>;

/** What a pass's program is made from. Its `format` is by default the picture's. */
export interface ProgramOptions
  extends Pick<PipelineOptions, 'cull' | 'flags'>, Partial<NonNullable<PipelineOptions['color']>> {
  /** Code that defines `pixel`, or a whole shader, which declares its own fields and inputs. */
  readonly wgsl: string | ShaderSource;
  /** Names for the textures that `draw` is given. The one named `depth` is a depth texture. */
  readonly inputs?: readonly string[];
  /** How to test and write the scene's depth and stencil. Without it, they are not attached. */
  readonly depth?: Omit<NonNullable<PipelineOptions['depth']>, 'format'>;
  /** For a whole shader: a buffer to bind in place of the pass's fields. */
  readonly uniform?: GpuBuffer;
}

/** How a program draws the scene's meshes, and which. */
export interface MeshProgramOptions extends ProgramOptions {
  /** Also draws blended and transmissive meshes, as solids. */
  readonly seeThrough?: boolean;
  /** Draws the sides of the triangles, as lines. */
  readonly edges?: boolean;
  /** Asked in each draw for each instance in view, with the index of its entity. */
  readonly only?: (owner: number) => boolean;
}

/** A shader of a pass, ready to draw. */
export interface Program {
  /** Draws over what a texture holds, or in a pass that is open. */
  draw(target: Texture | Pass, ...inputs: Texture[]): void;
}

/** A texture that follows the size of the picture. Read it anew in each frame. */
export interface Target {
  /** At the picture's present size. */
  readonly texture: Texture;
}

/** What a pass draws with. All that its methods make is freed with the pass. */
export interface PassContext<Settings = Values> {
  /** The device layer. Free what you make with it in `destroy`. */
  readonly device: Device;
  /** Of the picture. */
  readonly format: TextureFormat;
  /** The scene's values for the pass's fields. */
  readonly fields: Settings;
  /** Of the frame that is being drawn. */
  readonly camera: View;
  /** What a pass can read of its scene. */
  readonly scene: {
    /** In seconds. */
    readonly time: number;
    /** Without the default sun. */
    readonly lights: ReadonlySet<Readonly<Light>>;
    /** Writes the least x, y, z and the greatest of all that is drawn. False if nothing is. */
    bounds(out: Float32Array): boolean;
  };
  /** The frame so far. Only while drawing. */
  readonly picture: Texture;
  /** The arrays of shadow maps. Only while drawing. */
  readonly shadowMaps: readonly {
    /** A `2d-array` of depths. */
    readonly texture: Texture;
    /** How many of its first layers this frame uses. */
    readonly inUse: number;
  }[];
  /** Makes a spare texture the picture, and returns the old one to read from. Fill all of it. */
  swap(): Texture;
  /** `scale` is its size over the picture's. */
  target(options?: {
    /** By default the picture's. */
    format?: TextureFormat;
    /** 1 by default. */
    scale?: number;
  }): Target;
  /** The depth of the opaque meshes, with a stencil that starts each frame at 0. */
  depth(): Promise<Target>;
  /** A program that covers its target: `fn pixel(uv: vec2f) -> vec4f`. */
  screen(options: ProgramOptions): Promise<Program>;
  /** A program that draws the opaque meshes in view: `fn pixel(point: MeshPoint) -> vec4f`. */
  meshes(options: MeshProgramOptions): Promise<Program>;
}

/** What a pass's `setup` gives. */
export interface PassHooks {
  /** Runs once for each frame. */
  draw(): void;
  /** Frees what the pass made through `device`. */
  destroy?(): void;
}

/** When and how a pass draws. */
export interface PassBehavior<Settings = Values> {
  /** `linear`, the default, is before tone mapping, and `display` is after it. */
  readonly stage?: 'linear' | 'display';
  /** Within a stage, lower ones run first. 0 by default. */
  readonly order?: number;
  /** Draws on every frame, as is needed where `draw` reads the time. */
  readonly animated?: boolean;
  /** Has the scene drawn about this many pixels high, and shown with crisp pixels. */
  height?(fields: Settings): number;
  /** The whole of a full-screen pass: `fn pixel(uv: vec2f) -> vec4f`. */
  readonly wgsl?: string;
  /** In place of `wgsl`. Runs for each scene that turns the pass on, and on each new device. */
  setup?(context: PassContext<Settings>): PassHooks | Promise<PassHooks>;
}

/** A pass with its values in one scene, for that scene's `addPass`. */
export interface PassUse extends FieldValues {
  /** What it is, and how it draws. */
  readonly definition: Named & PassBehavior;
}
