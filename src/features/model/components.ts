import type { Model as ModelAsset } from '../../assets/model.ts';
import { component, hashMap } from '../../ecs/index.ts';
import type { Geometry } from '../../render/geometry.ts';
import type { Material } from '../../render/material.ts';
import { defineComponent } from '../../runtime/define-component.ts';
import * as field from '../../schema/types/index.ts';

export const Model = defineComponent({
  name: 'model',
  help: 'A glTF model.',
  fields: {
    src: field.asset({ help: 'A .glb or .gltf file.' }),
  },
});

/** One primitive of a model, at rest. */
export interface ModelPart {
  readonly geometry: Geometry;
  readonly material: Material;
  /** From the geometry to the model's entity, as twelve numbers. */
  readonly matrix: Float32Array;
}

/** Present once an entity's `Model` has loaded. */
export const LoadedModel = component(
  'loaded-model',
  hashMap<{ readonly asset: ModelAsset; readonly parts: readonly ModelPart[] }>(),
  { transient: true },
);
