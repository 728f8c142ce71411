// game-elements/render: what a feature draws with. docs/drawing.md is its guide.

// The scene: instances of a geometry and a material, lights, and the look
export { Stage, type SceneStage } from './runtime/stage.ts';
export type { InstanceWatcher, RenderScene } from './render/scene.ts';
export { Followers } from './runtime/followers.ts';
export { boundsOf, type Geometry } from './render/geometry.ts';
export { type Shape, shapeGeometry, SHAPES } from './render/shapes.ts';
export type { Image, Material, MaterialUse } from './render/material.ts';
export type { Pose } from './render/poses.ts';
export { createLight, type Light, shines } from './render/light.ts';
export type { Look, Sky } from './render/look.ts';

// Drawing things of your own
export { addDrawable, removeDrawable } from './render/drawables.ts';
export type {
  Drawable,
  DrawContext,
  Drawer,
  ScenePipeline,
  ScenePipelineOptions,
} from './render/drawable.ts';
export type { View } from './render/view.ts';

// Changing how instances look
export { prepareEffect, setEffect } from './render/mesh-effect.ts';
export type { MeshEffect } from './render/material.ts';

// Passes over the picture
export type { PassBehavior, PassContext, PassHooks, PassUse } from './render/custom/types.ts';

// For shaders
export { BLUE_NOISE_SIZE, blueNoise } from './render/blue-noise.ts';
export { readsTime } from './runtime/stage.ts';

// The device layer
export type { Device, Pass, PassOptions } from './gpu/device.ts';
export type {
  BindingLayout,
  Pipeline,
  PipelineOptions,
  ShaderSource,
  VertexLayout,
} from './gpu/pipeline.ts';
export type { Bindings, BoundResource, GpuBuffer, Texture } from './gpu/resources.ts';
