import { checkFinite, type Shape } from './accessors.ts';

export interface AttributeKind extends Shape {
  /** Checks or repairs freshly read values, in place. */
  clean(values: Float32Array): void;
}

// Exporters often leave NaN on degenerate triangles, where any value will do.
function zeroNonFinite(values: Float32Array): void {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = 0;
}

/** A shader would turn a direction of no length into NaN. */
function repairDirections(values: Float32Array, size: number, fallbackAxis: number): void {
  zeroNonFinite(values);
  for (let i = 0; i < values.length; i += size) {
    const length = Math.sqrt(values[i] ** 2 + values[i + 1] ** 2 + values[i + 2] ** 2);
    if (length === 0) values[i + fallbackAxis] = 1;
    else if (Math.abs(length - 1) > 1e-4) for (let k = 0; k < 3; k++) values[i + k] /= length;
  }
}

export const attributeKinds = {
  position: { size: 3, clean: (values) => checkFinite(values, 'the positions of a mesh') },
  normal: { size: 3, clean: (values) => repairDirections(values, 3, 1) },
  tangent: { size: 4, fill: 1, clean: (values) => repairDirections(values, 4, 0) },
  uv: { size: 2, clean: zeroNonFinite },
  color: { size: 4, fill: 1, normalized: true, clean: zeroNonFinite },
  influence: { size: 4, fill: 0, clean: zeroNonFinite },
  normalChange: { size: 3, clean: zeroNonFinite },
} satisfies Record<string, AttributeKind>;

export interface InfluenceSet {
  readonly joints: Float32Array;
  readonly weights: Float32Array;
}

/** Keeps each vertex's four heaviest joints, with weights that sum to 1. */
export function mergeInfluences(sets: readonly InfluenceSet[]): {
  joints: Uint16Array;
  weights: Float32Array;
} {
  const { length } = sets[0].joints;
  const joints = new Uint16Array(length);
  const weights = new Float32Array(length);
  for (let start = 0; start < length; start += 4) {
    const end = start + 4;
    for (const set of sets) {
      for (let i = start; i < end; i++) {
        let lightest = start;
        for (let k = start + 1; k < end; k++) if (weights[k] < weights[lightest]) lightest = k;
        if (set.weights[i] <= weights[lightest]) continue;
        weights[lightest] = set.weights[i];
        joints[lightest] = set.joints[i];
      }
    }
    const sum = weights[start] + weights[start + 1] + weights[start + 2] + weights[start + 3];
    if (sum > 0) for (let k = start; k < end; k++) weights[k] /= sum;
    else weights[start] = 1;
  }
  return { joints, weights };
}
