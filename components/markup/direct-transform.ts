// Scripts move thousands of tags a frame, so a plain `[x, y, z]` goes straight to its column: see
// the `tags` benchmark. Each function tells whether it could do that. If not, the value takes the
// way of any property.
import { entityIndex } from '../../src/ecs/index.ts';
import type { SceneBinding } from '../../src/game/scenes/scene-binding.ts';
import { writeQuaternion } from '../../src/schema/types/rotation.ts';
import { LARGEST_NUMBER } from '../../src/schema/types/scalar.ts';
import type { EntityLink } from './entity-link.ts';

const isCoordinate = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER;

function isVector(input: unknown): input is readonly number[] {
  if (!Array.isArray(input) || input.length !== 3) return false;
  return isCoordinate(input[0]) && isCoordinate(input[1]) && isCoordinate(input[2]);
}

/** Marks the entity's transform as modified, if it has one, and gives the columns to write to. */
function edit(link: EntityLink): SceneBinding['transforms']['columns'] | undefined {
  const transforms = link.scene?.transforms;
  if (link.catchUp || !transforms?.contains(link.entity)) return undefined;
  transforms.markModified(entityIndex(link.entity));
  return transforms.columns;
}

function writeVector(column: Float64Array, link: EntityLink, vector: readonly number[]): void {
  const at = entityIndex(link.entity) * 3;
  column[at] = vector[0];
  column[at + 1] = vector[1];
  column[at + 2] = vector[2];
}

export function moveDirectly(link: EntityLink, input: unknown): boolean {
  const columns = isVector(input) && edit(link);
  if (columns) writeVector(columns.position, link, input);
  return !!columns;
}

export function scaleDirectly(link: EntityLink, input: unknown): boolean {
  const columns = isVector(input) && edit(link);
  if (columns) writeVector(columns.scale, link, input);
  return !!columns;
}

export function turnDirectly(link: EntityLink, input: unknown): boolean {
  const columns = isVector(input) && edit(link);
  if (!columns) return false;
  writeQuaternion(columns.rotation, entityIndex(link.entity) * 4, input);
  link.writtenRotation = input;
  return true;
}
