import { type Entity, entityIndex, Hierarchy, Parent, Transform, Unsaved } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Camera, CameraOrbit, FallbackCamera } from '../camera/components.ts';
import { type Motion, Player, PlayerMotion, type Settings } from './components.ts';

/** Above the centre, as a share of the height. */
const EYE_LEVEL = 7 / 18;

/** Gives a camera to each player that has none inside it. */
export class FallbackCameras {
  readonly #scene: World;
  readonly #changes;
  /** By player. */
  readonly #supplied = new Map<Entity, { camera: Entity; mode: Settings['mode'] }>();
  /** Any other has come from a save. */
  readonly #known = new WeakSet<Motion>();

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
    if (changeCount > 0) this.#provide(players);
    for (let i = 0; i < players.length; i++) {
      const camera = this.#supplied.get(players[i].entity)?.camera;
      if (camera && this.#scene.isAlive(camera)) this.#shareView(players[i].entity, camera);
    }
  }

  /** A save holds no supplied camera, so the player keeps how that is turned. */
  #shareView(player: Entity, camera: Entity): void {
    const scene = this.#scene;
    const orbits = scene.storage(CameraOrbit);
    const kept = orbits.get(player);
    const live = orbits.get(camera);
    if (kept && kept !== live) orbits.insert(camera, kept);
    else if (live && !kept) orbits.insert(player, live);

    const motion = scene.storage(PlayerMotion).get(player);
    if (!motion || live) return;
    const transforms = scene.storage(Transform);
    const { rotation } = transforms.columns;
    const at = entityIndex(camera) * 4;
    if (!this.#known.has(motion)) {
      this.#known.add(motion);
      rotation.set([Math.sin(motion.pitch / 2), 0, 0, Math.cos(motion.pitch / 2)], at);
      transforms.markModified(entityIndex(camera));
    }
    motion.pitch = 2 * Math.atan2(rotation[at], rotation[at + 3]);
  }

  #provide(players: readonly { readonly entity: Entity }[]): void {
    const scene = this.#scene;
    for (const [player, { camera, mode }] of this.#supplied) {
      if (mode === scene.storage(Player).get(player)?.mode && !this.#hasOwnCamera(player)) continue;
      scene.storage(CameraOrbit).remove(player);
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
    const settings = scene.storage(Player).get(player);
    if (!settings) return;
    let camera = this.#supplied.get(player)?.camera;
    if (!camera || !scene.isAlive(camera)) {
      camera = scene.create();
      this.#supplied.set(player, { camera, mode: settings.mode });
      transforms.insert(camera, Transform.create());
      scene.storage(Parent).insert(camera, { entity: player });
      scene.storage(Camera).insert(camera, Camera.create());
      scene.storage(FallbackCamera).insert(camera, true);
      scene.storage(Unsaved).insert(camera, true);
    }
    const index = entityIndex(camera);
    // Inside a third-person player, a camera finds its own place.
    if (settings.mode !== 'first-person') return;
    const level = settings.height * EYE_LEVEL;
    if (transforms.columns.position[index * 3 + 1] === level) return;
    transforms.columns.position[index * 3 + 1] = level;
    transforms.markModified(index);
  }
}
