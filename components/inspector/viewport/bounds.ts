import { type Entity, entityIndex, type World } from '../../../src/ecs/index.ts';
import { Mesh } from '../../../src/features/mesh/components.ts';
import { LoadedModel } from '../../../src/features/model/components.ts';
import { Hierarchy, WorldTransform } from '../../../src/runtime/transform.ts';
import { clearBox, growBox, transformBox } from '../../../src/math/box.ts';
import { AFFINE } from '../../../src/math/affine.ts';
import type { Point } from './free-camera.ts';

/** What stands for something with no shape. */
const MARKER = Float32Array.of(-0.5, -0.5, -0.5, 0.5, 0.5, 0.5);

function localBoxes(world: World, entity: Entity): Float32Array[] {
  const boxes = (world.storage(LoadedModel).get(entity)?.parts ?? []).map((part) => {
    const box = new Float32Array(6);
    transformBox(box, 0, part.geometry.bounds, part.matrix, 0);
    return box;
  });
  const size = world.storage(Mesh).get(entity)?.size;
  return size ? [...boxes, MARKER.map((half, i) => half * size[i % 3])] : boxes;
}

/** The box in the scene around entities and their descendants. */
export function boxAround(world: World, entities: readonly Entity[]): Float32Array {
  const [all, placed] = [clearBox(new Float32Array(6)), new Float32Array(6)];
  const tree = world.resources.get(Hierarchy);
  const { matrix } = world.storage(WorldTransform).columns;
  const grow = (box: Float32Array, index: number): void => {
    transformBox(placed, 0, box, matrix, index * AFFINE);
    growBox(all, placed);
  };
  for (const root of entities.map(entityIndex)) {
    let hasShape = false;
    for (let index = root; index >= 0; index = tree.next(index, root)) {
      const boxes = localBoxes(world, world.entityAt(index));
      for (const box of boxes) grow(box, index);
      hasShape ||= boxes.length > 0;
    }
    if (!hasShape) grow(MARKER, root);
  }
  return all;
}

/** The box around the entities' own places, or nothing if they all stand at one. */
export function boxOfPlaces(world: World): Float32Array | undefined {
  const places = world.storage(WorldTransform);
  const box = clearBox(new Float32Array(6));
  world.scope.alive.forEach((index) => {
    const [x, y, z] = places.columns.matrix.subarray(index * AFFINE + 9, (index + 1) * AFFINE);
    if (places.containsIndex(index)) growBox(box, Float32Array.of(x, y, z, x, y, z));
  });
  return sphereAround(box)[1] > 0 ? box : undefined;
}

export function sphereAround(box: Float32Array): [centre: Point, radius: number] {
  const centre = [0, 1, 2].map((i) => (box[i] + box[i + 3]) / 2) as Point;
  return [centre, Math.hypot(...centre.map((part, i) => part - box[i]))];
}
