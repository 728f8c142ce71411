// game-elements/engine: what a page needs to add components, systems and scene extensions.
import './features/catalog.ts';

export { defineAssetType } from './assets/asset-types.ts';
export { Entities, type Entity, entityIndex, join, maybe, not } from './ecs/index.ts';
export { Animation } from './features/animation/components.ts';
export { Sound } from './features/audio/components.ts';
export { SoundRequests } from './features/audio/intents.ts';
export { Camera } from './features/camera/components.ts';
export { SwitchCamera } from './features/camera/intents.ts';
export { Dissolve } from './features/dissolve/components.ts';
export { Input } from './features/input/components.ts';
export { ButtonEvents } from './features/input/intents.ts';
export { Joint } from './features/joint/components.ts';
export { Light } from './features/light/components.ts';
export { defineMaterial } from './features/materials/define-material.ts';
export { Mesh } from './features/mesh/components.ts';
export { Attach, Model } from './features/model/components.ts';
export { Particles } from './features/particles/components.ts';
export { BurstRequests } from './features/particles/intents.ts';
export { defineRenderPass, type RenderPass } from './features/passes/define-render-pass.ts';
export type { CastHit, CastOptions, ShapeCastOptions } from './features/physics/cast-types.ts';
export { Body, Casts, Collider, PhysicsHandles } from './features/physics/components.ts';
export { type Collision, Collisions } from './features/physics/intents.ts';
export { Player } from './features/player/components.ts';
export { defineStateMachine } from './features/state-machine/define-state-machine.ts';
export { Text } from './features/text/components.ts';
export { Hidden, Parent, Transform, WorldTransform } from './features/transform/components.ts';
export { Trigger } from './features/trigger/components.ts';
export { type TriggerEvent, TriggerEvents } from './features/trigger/intents.ts';
export type { PassContext } from './render/custom/types.ts';
export { defineComponent } from './features/scripts/define-component.ts';
export type { Component } from './runtime/define-component.ts';
export { defineDeed } from './runtime/define-deed.ts';
export {
  defineGameExtension,
  defineSceneExtension,
  type Extension,
} from './runtime/define-extension.ts';
export { defineSystem } from './runtime/define-system.ts';
export { type Asset, AssetLibrary as Assets } from './runtime/game-assets.ts';
export { Vars } from './runtime/game-scope.ts';
export { Time } from './runtime/time.ts';
export { defineFieldEditor, type FieldEditor } from './schema/field-editors.ts';
export * as field from './schema/types/index.ts';
