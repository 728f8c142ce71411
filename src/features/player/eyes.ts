import { type Entity, entityIndex, type World } from '../../ecs/index.ts';
import { Camera, FallbackCamera } from '../camera/components.ts';
import { Hierarchy, Parent, Transform } from '../transform/components.ts';
import { Player } from './components.ts';

/** Above the centre, as a share of the height. */
const EYE_LEVEL = 7 / 18;

/** Gives a camera to each player that has none inside it. */
export class Eyes {
  readonly #scene: World;
  readonly #changes;
  /** By player. */
  readonly #supplied = new Map<Entity, Entity>();

  constructor(scene: World) {
    this.#scene = scene;
    this.#changes = [
      scene.storage(Player).changes(),
      scene.storage(Camera).changes(),
      scene.storage(Parent).changes(),
    ];
  }

  update(players: readonly { readonly entity: Entity }[]): void {
    let changeCount = 0;
    for (let i = 0; i < this.#changes.length; i++) changeCount += this.#changes[i].read().count;
    if (changeCount === 0) return;
    const scene = this.#scene;
    for (const [player, camera] of this.#supplied) {
      if (scene.storage(Player).contains(player) && !this.#hasOwnCamera(player)) continue;
      scene.delete(camera);
      this.#supplied.delete(player);
    }
    for (const { entity } of players) if (!this.#hasOwnCamera(entity)) this.#supply(entity);
  }

  #hasOwnCamera(player: Entity): boolean {
    const scene = this.#scene;
    const tree = scene.resources.get(Hierarchy);
    const root = entityIndex(player);
    for (let at = root; at >= 0; at = tree.next(at, root)) {
      const isSupplied = scene.storage(FallbackCamera).containsIndex(at);
      if (scene.storage(Camera).containsIndex(at) && !isSupplied) return true;
    }
    return false;
  }

  #supply(player: Entity): void {
    const scene = this.#scene;
    const transforms = scene.storage(Transform);
    let camera = this.#supplied.get(player);
    if (!camera || !scene.isAlive(camera)) {
      this.#supplied.set(player, (camera = scene.create()));
      transforms.insert(camera, Transform.create());
      scene.storage(Parent).insert(camera, { entity: player });
      scene.storage(Camera).insert(camera, Camera.create());
      scene.storage(FallbackCamera).insert(camera, true);
    }
    const index = entityIndex(camera);
    const level = (scene.storage(Player).get(player)?.height ?? 0) * EYE_LEVEL;
    if (transforms.columns.position[index * 3 + 1] === level) return;
    transforms.columns.position[index * 3 + 1] = level;
    transforms.markModified(index);
  }
}
