import {
  Diagnostics,
  type Entity,
  entityIndex,
  Hierarchy,
  join,
  Markup,
  Parent,
  Transform,
  WorldTransform,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, multiplyAffine } from '../../math/index.ts';
import { Avatar } from '../input/components.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel } from '../model/components.ts';
import { CharacterBody } from '../physics/components.ts';

/** Someone who takes part. */
export interface Actor {
  readonly entity: Entity;
  /** From the entity's origin up to its crown, and to its feet. */
  readonly top: number;
  readonly bottom: number;
}

export function playerOf(scene: World): Entity | undefined {
  for (const [entity] of join(scene.storage(Avatar))) return entity;
  return undefined;
}

/** Writes where an entity is to `out`. False if it has gone. */
export function locate(
  out: number[],
  scene: World,
  entity: Entity | undefined,
  places = WorldTransform,
): boolean {
  const storage = scene.storage(places);
  if (!entity || !storage.contains(entity)) return false;
  const at = entityIndex(entity) * AFFINE + 9;
  for (let i = 0; i < 3; i++) out[i] = storage.columns.matrix[at + i];
  return true;
}

/** Measures the visible shapes and models in and below an entity. */
export function actorOf(scene: World, entity: Entity): Actor {
  const { matrix, visible } = scene.storage(WorldTransform).columns;
  const tree = scene.resources.get(Hierarchy);
  const root = entityIndex(entity);
  const placed = new Float32Array(AFFINE);
  let [top, bottom] = [-Infinity, Infinity];
  const addBox = (to: Float32Array, at: number, bounds: ArrayLike<number>): void => {
    let [middle, reach] = [to[at + 10] - matrix[root * AFFINE + 10], 0];
    for (let axis = 0; axis < 3; axis++) {
      const rise = to[at + axis * 3 + 1] / 2;
      middle += rise * (bounds[axis + 3] + bounds[axis]);
      reach += Math.abs(rise * (bounds[axis + 3] - bounds[axis]));
    }
    [top, bottom] = [Math.max(top, middle + reach), Math.min(bottom, middle - reach)];
  };
  for (let index = root; index >= 0; index = tree.next(index, root)) {
    if (!visible[index]) continue;
    const size = scene.storage(Mesh).getByIndex(index)?.size;
    if (size)
      addBox(
        matrix,
        index * AFFINE,
        [-2, 2].flatMap((by) => size.map((n) => n / by)),
      );
    for (const part of scene.storage(LoadedModel).getByIndex(index)?.parts ?? []) {
      multiplyAffine(placed, 0, matrix, index * AFFINE, part.matrix, 0);
      addBox(placed, 0, part.geometry.bounds);
    }
  }
  if (Number.isFinite(top - bottom)) return { entity, top, bottom };
  const half = (scene.storage(CharacterBody).get(entity)?.height ?? 0) / 2;
  return { entity, top: half, bottom: -half };
}

/** Who says a line with no speaker tag. Nobody, for a tag that is neither placed nor nested. */
export function usualSpeaker(scene: World, dialog: Entity, reference: string): Entity | undefined {
  const markup = scene.resources.get(Markup);
  const named = reference ? markup.resolve(reference, dialog) : undefined;
  if (reference && !named) markup.reportMissing('speaker', reference, dialog);
  if (reference) return named;
  if (scene.storage(Transform).get(dialog)?.position.some(Boolean)) return dialog;
  return scene.storage(Parent).get(dialog)?.entity as Entity | undefined;
}

/** Who a speaker tag means: `Old Fox` is the entity with that id, or with `old-fox`. */
export function taggedSpeaker(scene: World, dialog: Entity, name: string): Entity | undefined {
  const markup = scene.resources.get(Markup);
  const id = name.toLowerCase().replace(/\s+/g, '-');
  const named = markup.resolve(`#${name}`, dialog) ?? markup.resolve(`#${id}`, dialog);
  if (named || id === 'none' || id === '') return named;
  if (id === 'player') return playerOf(scene);
  const message = `A line has the tag "speaker: ${name}", but no entity of the scene has the id "${id}".`;
  scene.resources.get(Diagnostics).warn({ code: 'missing-reference', message }, dialog);
  return undefined;
}
