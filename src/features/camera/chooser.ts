import {
  type Entity,
  entityIndex,
  join,
  Markup,
  Time,
  Transform,
  WorldTransform,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import {
  Camera,
  CameraOrbit,
  ChosenCamera,
  FallbackCamera,
  Rigged,
  Viewpoint,
} from './components.ts';
import type { CameraSwitch } from './intents.ts';
import { carrierOf, LookAtTarget } from './targets.ts';

/** Decides which camera is active, and which cameras move by themselves. */
export class Chooser {
  readonly #scene: World;
  readonly #viewpoint;
  readonly #candidates;
  readonly #chosen;
  readonly #lookAt: LookAtTarget;

  constructor(scene: World) {
    this.#scene = scene;
    this.#viewpoint = scene.resources.get(Viewpoint);
    this.#candidates = join(scene.storage(Camera), scene.storage(Transform));
    this.#chosen = scene.storage(ChosenCamera);
    this.#lookAt = new LookAtTarget(scene, WorldTransform);
  }

  update(switches: readonly CameraSwitch[]): void {
    const scene = this.#scene;
    for (let i = 0; i < switches.length; i++) this.#switch(switches[i]);
    const { count, indices } = this.#candidates.read();
    let best: Entity | undefined;
    for (let i = 0; i < count; i++) {
      const camera = scene.entityAt(indices[i]);
      this.#markRigged(camera);
      const lead = best ? this.#rank(camera) - this.#rank(best) : 1;
      if (lead > 0 || (lead === 0 && best && scene.resources.get(Markup).precedes(camera, best))) {
        best = camera;
      }
    }
    this.#viewpoint.camera = best;
  }

  takeHeading(): void {
    const scene = this.#scene;
    const viewpoint = this.#viewpoint;
    const { camera } = viewpoint;
    if (!camera || !scene.storage(WorldTransform).contains(camera)) return;
    const { matrix } = scene.storage(WorldTransform).columns;
    const at = entityIndex(camera) * AFFINE;
    const orbit = scene.storage(CameraOrbit).get(camera);
    const point = !orbit && this.#lookAt.of(camera);
    if (orbit) {
      viewpoint.heading = orbit.yaw;
    } else if (point) {
      viewpoint.heading = Math.atan2(matrix[at + 9] - point[0], matrix[at + 11] - point[2]);
    } else {
      // The right-hand axis shows the heading even when it looks straight down.
      viewpoint.heading = Math.atan2(-matrix[at + 2], matrix[at]);
    }
  }

  #switch({ camera, seconds = 0 }: CameraSwitch): void {
    const scene = this.#scene;
    if (!scene.storage(Camera).contains(camera)) return;
    this.#chosen.clear();
    this.#chosen.insert(camera, true);
    if (camera === this.#viewpoint.camera) return;
    this.#viewpoint.switchedAt = scene.resources.get(Time).elapsed;
    this.#viewpoint.blendSeconds = Number.isFinite(seconds) ? seconds : 0;
  }

  #rank(camera: Entity): number {
    if (this.#chosen.contains(camera)) return 2;
    return this.#scene.storage(FallbackCamera).contains(camera) ? 0 : 1;
  }

  #markRigged(camera: Entity): void {
    const scene = this.#scene;
    const settings = scene.storage(Camera).get(camera);
    const isSteered = settings?.mode === 'orbit' || settings?.mode === 'fly';
    const moves = isSteered || !!settings?.follow || !!carrierOf(scene, camera);
    if (moves === scene.storage(Rigged).contains(camera)) return;
    if (moves) return void scene.storage(Rigged).insert(camera, true);
    scene.storage(Rigged).remove(camera);
    scene.storage(CameraOrbit).remove(camera);
  }
}
