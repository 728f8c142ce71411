// An instance moves to a batch of its own kind for as long as it has an effect, so that no other
// pays for the effect's shader.
import type { Batch } from './batches.ts';
import { EFFECT_AMOUNT_AT } from './instances.ts';
import type { Material, MeshEffect } from './material.ts';
import type { RenderScene } from './scene.ts';

interface Affected {
  readonly casting: Material;
  readonly shadowless: Material;
}

const affected = new WeakMap<Material, Map<MeshEffect, Affected>>();
const originals = new WeakMap<Material, Material>();

const originalOf = ({ material }: Batch): Material => originals.get(material) ?? material;

function materialsWith(effect: MeshEffect, batch: Batch): Affected {
  const original = originalOf(batch);
  const byEffect = affected.get(original) ?? new Map<MeshEffect, Affected>();
  let materials = byEffect.get(effect);
  if (!materials) {
    const casting = { ...original, effect };
    materials = { casting, shadowless: { ...casting, shadowless: true } };
    affected.set(original, byEffect.set(effect, materials));
    originals.set(materials.casting, original).set(materials.shadowless, original);
  }
  return materials;
}

/**
 * Has the renderer load and compile what an effect on an instance takes, so that `setEffect` causes
 * no pause. Returns the function that lets go of it again.
 */
export function prepareEffect(scene: RenderScene, id: number, effect: MeshEffect): () => void {
  const { batchOf, batches } = scene.instances;
  const batch = batchOf[id];
  let reserved = batch && batches.join(batch.geometry, materialsWith(effect, batch).casting);
  return () => {
    if (reserved) batches.leave(reserved);
    reserved = undefined;
  };
}

/**
 * Puts an effect on an instance, in place of any other. The effect's shader is given `amount`, and
 * 0 takes the effect off. The instance's shadow keeps its shape, or goes unless `castsShadow`.
 */
export function setEffect(
  scene: RenderScene,
  id: number,
  effect: MeshEffect,
  amount: number,
  castsShadow = true,
): void {
  const { batchOf, batches, matrices, traits } = scene.instances;
  const batch = batchOf[id];
  const isOn = amount !== 0 && Number.isFinite(amount);
  if (!batch || (!isOn && batch.material.effect !== effect)) return;
  const material = isOn
    ? materialsWith(effect, batch)[castsShadow ? 'casting' : 'shadowless']
    : originalOf(batch);
  const at = id * traits.stride + EFFECT_AMOUNT_AT;
  if (material !== batch.material) {
    batchOf[id] = batches.join(batch.geometry, material);
    batches.leave(batch);
    matrices.changes.mark(id);
  } else if (traits.data[at] === Math.fround(amount)) {
    return;
  }
  traits.data[at] = isOn ? amount : 0;
  traits.changes.mark(id);
  scene.touch();
}
