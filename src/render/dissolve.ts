// Loaded with the feature that dissolves things. An instance moves to a batch of its own kind for as
// long as it has holes, so that no other pays for a shader that discards pixels.
import type { Batch } from './batches.ts';
import { blueNoise } from './blue-noise.ts';
import type { Effect } from './effects.ts';
import { bufferOf } from './gpu-helpers.ts';
import type { Material } from './material.ts';
import type { RenderScene } from './scene.ts';

/** Where shaders/lib/dissolve.wgsl has its thresholds, and its amount among an instance's traits. */
const NOISE_BINDING = 12;
const AMOUNT_AT = 5;

const twins = new WeakMap<Material, { shadowed: Material; shadowless: Material }>();
const originals = new WeakMap<Material, Material>();

function twinOf(material: Material, shadow: boolean): Material {
  let pair = twins.get(material);
  if (!pair) {
    const shadowed = { ...material, dissolves: true };
    pair = { shadowed, shadowless: { ...shadowed, shadowless: true } };
    twins.set(material, pair);
    originals.set(pair.shadowed, material).set(pair.shadowless, material);
  }
  return shadow ? pair.shadowed : pair.shadowless;
}

const originalOf = ({ material }: Batch): Material => originals.get(material) ?? material;

/** A scene needs this before any of its instances dissolves. */
export const dissolveNoise: Effect = {
  shaders: [],
  upload({ device }) {
    const thresholds = bufferOf(device, 'uniform', blueNoise());
    return {
      update: (_, frame) => frame.set(NOISE_BINDING, thresholds),
      destroy: () => thresholds.destroy(),
    };
  },
};

/** Has the renderer get ready to dissolve an instance, until the caller leaves the returned batch. */
export function prepareDissolve({ instances }: RenderScene, id: number): Batch | undefined {
  const batch = instances.batchOf[id];
  return batch && instances.batches.join(batch.geometry, twinOf(originalOf(batch), true));
}

/** `amount` is the share of the instance's pixels to leave out. */
export function setDissolve(scene: RenderScene, id: number, amount: number, shadow: boolean): void {
  const { batchOf, batches, matrices, traits } = scene.instances;
  const batch = batchOf[id];
  if (!batch) return;
  const material = amount > 0 ? twinOf(originalOf(batch), shadow) : originalOf(batch);
  const at = id * traits.stride + AMOUNT_AT;
  if (material !== batch.material) {
    batchOf[id] = batches.join(batch.geometry, material);
    batches.leave(batch);
    matrices.changes.mark(id);
  } else if (traits.data[at] === Math.fround(amount)) {
    return;
  }
  traits.data[at] = amount;
  traits.changes.mark(id);
  scene.touch();
}
