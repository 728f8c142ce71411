import type { Geometry } from '../render/geometry.ts';
import type { Material, Rgb } from '../render/material.ts';

export interface Primitive {
  readonly geometry: Geometry;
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

export interface ModelCamera {
  /** Vertical, in degrees; absent for an orthographic camera. */
  readonly fov?: number;
  /** The full height of an orthographic view, in metres. */
  readonly height?: number;
  readonly near: number;
  readonly far?: number;
}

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

export interface Channel {
  readonly node: number;
  readonly path: 'position' | 'rotation' | 'scale' | 'weights';
  readonly interpolation: 'step' | 'linear' | 'cubic';
  readonly times: Float32Array;
  /** For `cubic`: in-tangent, value and out-tangent at each time. */
  readonly values: Float32Array;
}

export interface Clip {
  readonly name: string;
  readonly duration: number;
  readonly channels: readonly Channel[];
}

/** A loaded model file: checked, immutable, and shared by every copy. All numbers are finite. */
export interface Model {
  readonly nodes: readonly ModelNode[];
  readonly scenes: readonly { readonly name: string; readonly roots: readonly number[] }[];
  readonly defaultScene: number;
  readonly clips: readonly Clip[];
  readonly variants: readonly string[];
}
