// How a feature draws things of its own. docs/drawing.md has an example.
import type { Device, Pass } from '../gpu/device.ts';
import type { BindingLayout, Pipeline, PipelineOptions, ShaderSource } from '../gpu/pipeline.ts';
import type { BufferUsage, GpuBuffer, NumberArray, Texture } from '../gpu/resources.ts';
import type { Image } from './material.ts';
import type { View } from './view.ts';

/** Something that a feature draws by itself. It holds nothing of the GPU, so it outlives a device. */
export interface Drawable {
  /** What messages call it. */
  readonly name: string;
  /** All that its drawers build pipelines from. They have loaded before a drawer is made. */
  readonly shaders: readonly (string | ShaderSource)[];
  /**
   * A finite box around it in the scene's space, for shadow maps and cameras to fit: the least x, y
   * and z, then the greatest. Change its numbers, and keep the array.
   */
  readonly bounds?: Float32Array;
  /** Where it lies among the blended meshes. Without one, it is in front of them all. */
  readonly centre?: ArrayLike<number>;
  /** Called by each renderer that shows the scene, and again after a device is lost. */
  createDrawer(gpu: DrawContext): Drawer;
}

/**
 * A drawable on one device. The engine binds `@group(0)` of each pass, and a drawer leaves that
 * alone. If a hook throws, the drawable is left out from then on, with a warning.
 */
export interface Drawer {
  /** Runs before a frame's passes: the place to write buffers and textures. */
  update?(view: View): void;
  /** Runs after the opaque meshes and before the sky. */
  drawOpaque?(pass: Pass, view: View): void;
  /** Runs among the blended meshes, which go from back to front. */
  drawBlended?(pass: Pass, view: View): void;
  /** Runs for each shadow map that is drawn, with that map's matrix. */
  drawShadow?(pass: Pass, viewProjection: Float32Array): void;
  /** Frees what the drawer made through `device`. */
  destroy?(): void;
}

/** What a drawer draws with. All that its own methods make or retain is freed with the drawer. */
export interface DrawContext {
  /** The device layer. */
  readonly device: Device;
  /** A pipeline for one of the drawer's hooks. One that is made with the drawer compiles early. */
  scenePipeline(shader: string | ShaderSource, options: ScenePipelineOptions): ScenePipeline;
  /** A pipeline for a pass that the drawer begins itself, in `update`. */
  pipeline(shader: string | ShaderSource, options: Omit<PipelineOptions, 'shader'>): Pipeline;
  /** A buffer that starts with a copy of `data`, whose length in bytes is a multiple of 4. */
  buffer(usage: BufferUsage, data: NumberArray): GpuBuffer;
  /** The texture of an image of colours, which materials share. Without an image it is white. */
  retainImage(image: Image | undefined): Texture;
  /** Lets go of an image before the drawer ends. */
  releaseImage(image: Image | undefined): void;
  /** One value for all the drawers on the device that give this key. It ends with the last. */
  share<Value extends { destroy(): void }>(key: object, create: () => Value): Value;
  /** Says that the drawer's shadow has changed. Shadow maps are otherwise kept between frames. */
  redrawShadows(): void;
  /** Raises `game-warning`, once for each message. */
  warn(code: string, message: string): void;
}

/** What a pipeline for the scene leaves to a drawer. The engine sets its targets, depth and blend. */
export interface ScenePipelineOptions extends Pick<
  PipelineOptions,
  'flags' | 'vertexBuffers' | 'topology' | 'cull' | 'frontFace'
> {
  /** The hook that uses it. A blended pipeline gives premultiplied alpha, and writes no depth. */
  readonly phase: 'opaque' | 'blended' | 'shadow';
  /** The layouts of `@group(1)` and up. */
  readonly bindings?: readonly BindingLayout[];
}

/** A pipeline that follows the renderer's antialiasing and the kinds of light in the scene. */
export interface ScenePipeline {
  /** Sets it on a pass, for the draws that follow. */
  bind(pass: Pass): void;
}
