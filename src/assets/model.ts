import type { Geometry } from '../render/geometry.ts';
import type { Material, Rgb } from '../render/material.ts';

/** A part of a mesh that is drawn with one material. */
export interface Primitive {
  /** Its vertices and triangles. */
  readonly geometry: Geometry;
  /** Its material while no variant is chosen. */
  readonly material: Material;
  /** The material to use instead, by the name of a variant. */
  readonly variants?: ReadonlyMap<string, Material>;
}

/** Angles are in degrees, and cone angles are measured from the axis. */
export interface ModelLight {
  readonly type: 'directional' | 'point' | 'spot';
  readonly color: Rgb;
  readonly intensity: number;
  /** 0 for no limit. */
  readonly range: number;
  readonly innerAngle: number;
  readonly outerAngle: number;
}

/** A camera in a model file. */
export interface ModelCamera {
  /** Vertical, in degrees; absent for an orthographic camera. */
  readonly fov?: number;
  /** The full height of an orthographic view, in metres. */
  readonly height?: number;
  /** The distance to the near plane, in metres. */
  readonly near: number;
  /** The distance to the far plane, if the file gives one. */
  readonly far?: number;
}

/** The bones that deform a mesh. */
export interface Skin {
  /** Indices into the model's nodes. */
  readonly joints: readonly number[];
  /** Sixteen numbers for each joint, column by column. */
  readonly inverseBindMatrices: Float32Array;
}

export interface ModelNode {
  readonly name: string;
  /** An index into the model's nodes, or -1. */
  readonly parent: number;
  readonly children: readonly number[];
  readonly position: readonly number[];
  /** A unit quaternion. */
  readonly rotation: readonly number[];
  readonly scale: readonly number[];
  readonly primitives: readonly Primitive[];
  readonly skin?: Skin;
  readonly morphWeights?: readonly number[];
  /** Copies of the primitives within the node: sixteen numbers each, column by column. */
  readonly instances?: Float32Array;
  readonly light?: ModelLight;
  readonly camera?: ModelCamera;
}

/** The keyframes of one property of one node. */
export interface Channel {
  /** An index into the model's nodes. */
  readonly node: number;
  /** The property. `weights` are those of morph targets. */
  readonly path: 'position' | 'rotation' | 'scale' | 'weights';
  /** How the value goes from one keyframe to the next. */
  readonly interpolation: 'step' | 'linear' | 'cubic';
  /** The time of each keyframe, in seconds. */
  readonly times: Float32Array;
  /** For `cubic`: in-tangent, value and out-tangent at each time. */
  readonly values: Float32Array;
}

/** An animation in a model file. */
export interface Clip {
  /** What the attribute `animation` calls it. */
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
  /** One for each property that it moves. */
  readonly channels: readonly Channel[];
}

/** A loaded model file: checked, immutable, and shared by every copy. All numbers are finite. */
export interface Model {
  /** The nodes of all its scenes. Other parts refer to them by index. */
  readonly nodes: readonly ModelNode[];
  /** Each scene's name, and the indices of its top nodes. */
  readonly scenes: readonly { readonly name: string; readonly roots: readonly number[] }[];
  /** The index of the scene to show if none is asked for. */
  readonly defaultScene: number;
  /** Its animations. */
  readonly clips: readonly Clip[];
  /** The names of its material variants. */
  readonly variants: readonly string[];
}
