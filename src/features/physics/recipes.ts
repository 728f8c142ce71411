import { Diagnostics, type Entity } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel, Model } from '../model/components.ts';
import { Collider, HeightfieldCollider, type ShapeSettings } from './components.ts';
import { type Recipe, type Solid, solidOf } from './shapes.ts';

const AUTO = Collider.create();

/** Ignores the rounding that turning a body brings into its stretch. */
export function isSameList(a: readonly number[] | null, b: readonly number[] | null): boolean {
  if (!a || !b) return a === b;
  for (let i = 0; i < a.length; i++) {
    if (!(Math.abs(a[i] - b[i]) <= 1e-9 + Math.abs(a[i]) * 1e-6)) return false;
  }
  return true;
}

export function isSameRecipe(a: Recipe | undefined, b: Recipe | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.shape === b.shape &&
    a.isDynamic === b.isDynamic &&
    a.meshShape === b.meshShape &&
    a.modelParts === b.modelParts &&
    a.heightfield === b.heightfield &&
    isSameList(a.meshSize, b.meshSize) &&
    isSameList(a.size, b.size) &&
    isSameList(a.offset, b.offset) &&
    isSameList(a.stretch, b.stretch)
  );
}

/** What an entity's collider is to be made from. Nothing while that waits for a file. */
export function recipeOf(
  world: World,
  index: number,
  isDynamic: boolean,
  stretch: readonly number[],
  { shape, size, offset }: ShapeSettings = world.storage(Collider).getByIndex(index) ?? AUTO,
): Recipe | undefined {
  const modelParts = world.storage(LoadedModel).getByIndex(index)?.parts;
  if (!modelParts && world.storage(Model).getByIndex(index)?.src) {
    const needsGeometry = !size || shape === 'auto' || shape === 'hull' || shape === 'mesh';
    if (isDynamic || needsGeometry) return undefined;
  }
  const heightfield = world.storage(HeightfieldCollider).getByIndex(index);
  if (heightfield === null) return undefined;
  const meshes = world.storage(Mesh);
  const hasMesh = meshes.containsIndex(index);
  return {
    shape,
    size: size && [...size],
    offset: offset && [...offset],
    isDynamic,
    meshShape: hasMesh ? meshes.columns.shape[index] : undefined,
    meshSize: hasMesh ? [...meshes.columns.size.subarray(index * 3, index * 3 + 3)] : [1, 1, 1],
    modelParts: modelParts?.length ? modelParts : undefined,
    heightfield,
    stretch: [...stretch],
  };
}

/** Whether nothing says what shape it is, so that a box of 1 m would stand in. */
export const isBare = (recipe: Recipe | undefined): boolean =>
  recipe?.shape === 'auto' &&
  !recipe.size &&
  !recipe.meshShape &&
  !recipe.modelParts &&
  !recipe.heightfield;

/** Follows a recipe, and tells the entity's tag of any trouble. */
export function solidFor(world: World, entity: Entity, recipe?: Recipe): Solid | undefined {
  const warn = (message: string): void =>
    world.resources.get(Diagnostics).warn({ code: 'invalid-collider', message }, entity);
  return recipe && solidOf(recipe, warn);
}
