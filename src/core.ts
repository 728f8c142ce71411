// The engine beneath its features, and all that they may import of it. `game-elements/engine`
// exports every name here.

// Declaring
export { defineFeature } from './runtime/define-feature.ts';
export type {
  DataElement,
  DataHandler,
  DataTag,
  Deed,
  DeedCall,
  EntitySaver,
  EntityTag,
  Feature,
  FeatureEvent,
  FeatureSaves,
  Member,
  Members,
} from './runtime/feature.ts';
export {
  type ColumnComponent,
  type Component,
  type ComponentOptions,
  declareComponent,
} from './runtime/define-component.ts';
export { type DeedContext, defineDeed } from './runtime/define-deed.ts';
export {
  defineGameExtension,
  defineSceneExtension,
  type Extension,
  type ExtensionHooks,
  type GameContext,
  HookContext,
  type SceneContext,
} from './runtime/define-extension.ts';
export { defineSystem } from './runtime/define-system.ts';

// Types of elements
export type {
  EntityWith,
  GameEntity,
  GameScene,
  OwnProperties,
  PointerHit,
  PrefixedProperties,
} from './runtime/elements.ts';

// Fields
/** The types of field that components, extensions and tags are declared with. */
export * as field from './schema/types/index.ts';
export type { DeclarationOptions } from './schema/declaration.ts';
export {
  describeRejection,
  type Field,
  type Fields,
  Rejection,
  type StoredOf,
} from './schema/field.ts';
export { defineFieldEditor, type FieldEditor } from './schema/field-editors.ts';
export { parseVector, readVector, type Vector3, type VectorInput } from './schema/types/vector.ts';
export { inRange } from './schema/types/scalar.ts';
export { readStored, writeStored } from './runtime/stored-fields.ts';
export { takeChanges } from './runtime/take-changes.ts';

// A running scene and its game
export { Entities, type Entity, entityIndex, join, maybe, not } from './ecs/index.ts';
export { Events, type SceneEvents } from './runtime/events.ts';
export { gameResource, type Variables, Vars } from './runtime/game-scope.ts';
export { attributesOf, Markup, ReferenceChanges, type SceneMarkup } from './runtime/markup.ts';
export { Reference } from './runtime/reference.ts';
export { pictureTime, type SceneTime, TICK, TICKS_PER_SECOND, Time } from './runtime/time.ts';
export { Unsaved } from './runtime/unsaved.ts';
export {
  Hidden,
  Hierarchy,
  Parent,
  ShownSocket,
  ShownTransform,
  Socket,
  Transform,
  WorldTransform,
} from './runtime/transform.ts';

// Diagnostics
export {
  Diagnostics,
  type Problem,
  type SceneDiagnostics,
  type Severity,
} from './runtime/diagnostics.ts';
export { didYouMean } from './schema/suggest.ts';
export { listOf, messageOf, tidy } from './schema/text.ts';

// Assets
export { defineAssetType } from './assets/asset-types.ts';
export { AssetError, type LoadContext, type Loader } from './assets/loader.ts';
export { decodeText } from './assets/scene-file/decode-text.ts';
export { FLAT, type Heightmap, heightmapOf, sampleAt } from './assets/heightmap/heightmap.ts';
export type {
  Channel,
  Clip,
  Model as ModelAsset,
  ModelCamera,
  Primitive,
  Skin,
} from './assets/model.ts';
export { unknownName } from './assets/unknown-name.ts';
export { type Asset, type AssetManager, Assets } from './runtime/game-assets.ts';
export { HeldAsset } from './runtime/held-asset.ts';
export { type AssetHandle, SceneAssets, type SceneAssetStore } from './runtime/scene-assets.ts';
