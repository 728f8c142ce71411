import {
  type Entity,
  entityIndex,
  Hierarchy,
  Markup,
  Reference,
  type WorldTransform,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE, doubles } from '../../math/index.ts';
import { Avatar } from '../input/components.ts';
import { Camera } from './components.ts';

/** The third-person player that a camera is straight inside, and so follows. */
export function carrierOf(scene: World, camera: Entity): Entity | undefined {
  const parent = scene.resources.get(Hierarchy).parent(entityIndex(camera));
  const isCarried =
    parent >= 0 && scene.storage(Avatar).getByIndex(parent)?.mode === 'third-person';
  return isCarried ? scene.entityAt(parent) : undefined;
}

/** Finds the point that a camera's `look-at` names: as of the last tick, or as it is drawn. */
export class LookAtTarget {
  readonly #cameras;
  readonly #places;
  readonly #reference: Reference;
  readonly #point = doubles(3);

  constructor(scene: World, places: typeof WorldTransform) {
    this.#cameras = scene.storage(Camera);
    this.#places = scene.storage(places);
    this.#reference = new Reference(scene.resources.get(Markup), 'look-at');
  }

  of(camera: Entity): readonly number[] | undefined {
    const lookAt = this.#cameras.get(camera)?.lookAt;
    if (typeof lookAt !== 'string') return lookAt ?? undefined;
    const entity = this.#reference.resolve(lookAt, camera);
    if (!entity || !this.#places.contains(entity)) return undefined;
    const at = entityIndex(entity) * AFFINE + 9;
    for (let i = 0; i < 3; i++) this.#point[i] = this.#places.columns.matrix[at + i];
    return this.#point;
  }
}
