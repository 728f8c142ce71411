import {
  declareComponent,
  type Entity,
  field,
  type ModelAsset,
  type Primitive,
} from '../../core.ts';
import { component, flags, hashMap, resource } from '../../ecs/index.ts';

/** The component of `<game-model>`, which shows a glTF file. */
export const Model = declareComponent({
  name: 'model',
  help: 'A glTF model.',
  fields: {
    src: field.asset({ type: 'model', help: 'A .glb or .gltf file.' }),
    scene: field.text({ help: 'Which of the file’s scenes to show, by name or from 0.' }),
    variant: field.text({ help: 'The name of one of the file’s material variants.' }),
    // A URL, but of no file that could be loaded ahead.
    textureFolder: {
      ...field.asset({ help: 'Where else to look for the file’s textures, by file name.' }),
      kind: 'folder',
    },
    lights: field.choice(['on', 'shadows', 'off'], {
      help: 'Whether the file’s lights shine, and whether they cast shadows.',
    }),
    lightsIntensity: field.number({ default: 1, min: 0, help: 'Multiplies the file’s lights.' }),
  },
});

/** One placed primitive of a model, at rest. */
export interface ModelPart extends Primitive {
  /** From the geometry to the model's entity, as twelve numbers. */
  readonly matrix: Float32Array;
  readonly node: number;
  /** From the geometry to the node, where the node has many instances. */
  readonly offset: Float32Array | undefined;
  /** An index into the layout's deformers, or -1. */
  readonly deformer: number;
}

/** The skin and the morph weights that some parts share. */
export interface Deformer {
  /** The node that has the morph weights. */
  readonly node: number;
  readonly joints: readonly number[];
  /** Twelve numbers for each joint. */
  readonly inverseBinds: Float32Array;
  /** The joints turn the mesh inside out. */
  readonly mirrored: boolean;
}

/** One scene of a model file, worked out once for all its copies. */
export interface ModelLayout {
  readonly asset: ModelAsset;
  /** Every node of the file, parents first. */
  readonly order: readonly number[];
  /** From each node to the model's entity, at rest: twelve numbers each. */
  readonly matrices: Float32Array;
  readonly nodesByName: ReadonlyMap<string, number>;
  readonly parts: readonly ModelPart[];
  readonly deformers: readonly Deformer[];
  /** The nodes that have a light. */
  readonly lights: readonly number[];
}

/** Where one copy's nodes are. It is worked out only when somebody asks. */
export interface NodePose {
  /** As a layout's, and like the weights valid after `sample`. */
  readonly matrices: Float32Array;
  /** The morph weights that can change, by node. */
  readonly weights: ReadonlyMap<number, Float64Array>;
  /** 1 for each node that can leave its rest. */
  readonly moves: Uint8Array;
  /** Changes whenever the pose at the last tick does. */
  readonly version: number;
  /** Takes the pose from the tick before last (0) to the last (1). */
  sample(moment: { readonly blend: number }): void;
}

export const LAST_TICK = { blend: 1 };

/** Present once the file of an entity's `Model` has arrived. */
export const ModelFile = component('model-file', hashMap<ModelAsset>(), { transient: true });

/** Present once an entity's `Model` has loaded. */
export const LoadedModel = component('loaded-model', hashMap<ModelLayout>(), { transient: true });

/** Present while a loaded model is not at rest. It is marked as modified whenever it moves. */
export const ModelPose = component('model-pose', hashMap<NodePose>(), { transient: true });

/** Marks a model that is not drawn where it stands, since another feature draws copies of it. */
export const InstancedModel = component('instanced-model', flags(), { transient: true });

export interface ClipControls {
  /** Plays a clip on an entity's model. With no name, the model goes back to rest. */
  play(entity: Entity, clip: string, loop: boolean): void;
  /** The length in seconds of the clip that it plays, or 0. */
  durationOf(entity: Entity): number;
}

/** Present in a scene whose models can be animated. */
export const Clips = resource<ClipControls>('clips', undefined, { transient: true });
