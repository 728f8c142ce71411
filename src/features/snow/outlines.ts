import type { World } from '../../ecs/index.ts';
import { clearBox, growBox, transformBox } from '../../math/index.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel, Model, type ModelLayout } from '../model/components.ts';
import { Body, CharacterBody, Collider } from '../physics/components.ts';
import { Terrain } from '../terrain/components.ts';
import { PressesSnow } from './components.ts';

/** The box around what presses snow, in its entity's space. */
export interface Outline {
  /** A `rounded` one is a cylinder while it stands upright. */
  readonly form: 'box' | 'rounded' | 'ball';
  readonly centre: readonly number[];
  readonly size: readonly number[];
}

/** What an outline is made from. */
export const SHAPING = [PressesSnow, CharacterBody, Body, Collider, Mesh, LoadedModel];

const ORIGIN = [0, 0, 0];
const AXES = [0, 1, 2];
const BARE_ENTITY: Outline = { form: 'rounded', centre: ORIGIN, size: [0.6, 0.6, 0.6] };

const formOf = (shape: string): Outline['form'] =>
  shape === 'sphere' ? 'ball' : shape === 'box' || shape === 'plane' ? 'box' : 'rounded';

function aroundModel({ parts }: ModelLayout): Outline {
  const box = clearBox(new Float32Array(6));
  const part = new Float32Array(6);
  for (const { geometry, matrix } of parts) {
    transformBox(part, 0, geometry.bounds, matrix, 0);
    growBox(box, part);
  }
  const centre = AXES.map((axis) => (box[axis] + box[axis + 3]) / 2);
  return { form: 'rounded', centre, size: AXES.map((axis) => box[axis + 3] - box[axis]) };
}

function aroundGeometry(scene: World, index: number): Outline | undefined {
  const capsule = scene.storage(CharacterBody).getByIndex(index);
  if (capsule) {
    const width = capsule.radius * 2;
    return { form: 'rounded', centre: ORIGIN, size: [width, capsule.height, width] };
  }
  const model = scene.storage(LoadedModel).getByIndex(index);
  if (model?.parts.length) return aroundModel(model);
  if (scene.storage(Model).getByIndex(index)?.src) return undefined;
  const meshes = scene.storage(Mesh);
  if (!meshes.containsIndex(index)) return BARE_ENTITY;
  const shape = meshes.columns.shape[index];
  const [x, y, z] = meshes.columns.size.subarray(index * 3, index * 3 + 3);
  return { form: formOf(shape), centre: ORIGIN, size: [x, shape === 'plane' ? 0 : y, z] };
}

/** Nothing for an entity that leaves no trail, or whose model has yet to load. */
export function outlineOf(scene: World, index: number): Outline | undefined {
  const marked = scene.storage(PressesSnow).getByIndex(index);
  const moves =
    scene.storage(CharacterBody).containsIndex(index) ||
    (scene.storage(Body).getByIndex(index)?.type ?? 'fixed') !== 'fixed';
  if (!(marked?.enabled ?? moves) || scene.storage(Terrain).containsIndex(index)) return undefined;
  const natural = aroundGeometry(scene, index);
  if (marked?.size) return { form: natural?.form ?? 'rounded', centre: ORIGIN, size: marked.size };
  const collider = scene.storage(Collider).getByIndex(index);
  if (!natural || !collider) return natural;
  const { shape, size, offset } = collider;
  return {
    form: shape === 'auto' || shape === 'hull' || shape === 'mesh' ? natural.form : formOf(shape),
    centre: offset ?? natural.centre,
    size: size ?? natural.size,
  };
}
