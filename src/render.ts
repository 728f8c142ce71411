// game-elements/render: what a feature draws with.
export type { Compute, Device, Pass, PassOptions } from './gpu/device.ts';
export type {
  BindingLayout,
  BlendEquation,
  Pipeline,
  ShaderSource,
  VertexLayout,
} from './gpu/pipeline.ts';
export type { Bindings, BoundResource, GpuBuffer, Texture } from './gpu/resources.ts';
export { copyChanges, setVec4, withRoom } from './render/arrays.ts';
export type { Batch } from './render/batches.ts';
export { BLUE_NOISE_SIZE, blueNoise } from './render/blue-noise.ts';
export type { Viewpoint } from './render/camera.ts';
export { countedPer } from './render/counted.ts';
export { type PassFrame, frameOf, passDepthFormat } from './render/custom/pass-frame.ts';
export type { ScreenProgram } from './render/custom/screen-program.ts';
export type { PassBehavior, PassContext, PassHooks, PassUse } from './render/custom/types.ts';
export { dissolveNoise, prepareDissolve, setDissolve } from './render/dissolve.ts';
export type { Draw, MeshMode } from './render/draw.ts';
export type { Drawable, Drawer } from './render/drawable.ts';
export type { Effect, GpuEffect } from './render/effects.ts';
export { Frustum } from './render/frustum.ts';
export { type Geometry, boundsOf } from './render/geometry.ts';
export {
  BindingSlots,
  type Warn,
  bufferOf,
  makeFinite,
  transparentBlack,
} from './render/gpu-helpers.ts';
export type { GpuScene } from './render/gpu-scene.ts';
export { frameLayout, imageLayout, shadowViewLayout } from './render/layouts.ts';
export { type Light, createLight, shines } from './render/light.ts';
export type { Sky } from './render/look.ts';
export type { Image, Material, MaterialUse } from './render/material.ts';
export type { Pose, RenderScene } from './render/scene.ts';
export { LOCAL, MASK, flagNames } from './render/shader-flags.ts';
export { SHAPES, type Shape, shapeGeometry } from './render/shapes.ts';
export { type Shared, shadowFormat } from './render/shared.ts';
export { depthFormat } from './render/targets.ts';
export { Followers } from './runtime/followers.ts';
export { type SceneStage, Stage, animateShaders, readsTime } from './runtime/stage.ts';
