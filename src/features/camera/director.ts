import { type Entity, entityIndex, ShownTransform, TICKS_PER_SECOND, Time } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Stage } from '../../render.ts';
import { CameraState } from './camera-state.ts';
import { Camera, CameraOrbit, Framing, Viewpoint } from './components.ts';
import type { Orbit } from './orbit.ts';
import { LookAtTarget } from './targets.ts';

/** Points the stage's view through the active camera, or between two after a switch. */
export class Director {
  readonly #scene: World;
  readonly #defaultView: Orbit;
  readonly #lookAt: LookAtTarget;
  readonly #view = new CameraState();
  /** What was on show when the camera last changed. */
  readonly #before = new CameraState();
  readonly #shot = new CameraState();
  #camera: Entity | undefined;

  constructor(scene: World, defaultView: Orbit) {
    this.#scene = scene;
    this.#defaultView = defaultView;
    this.#lookAt = new LookAtTarget(scene, ShownTransform);
  }

  update(): void {
    const { resources } = this.#scene;
    const view = this.#view;
    const stage = resources.get(Stage);
    const { camera, switchedAt, blendSeconds } = resources.get(Viewpoint);
    if (camera !== this.#camera) this.#before.copy(view);
    const isFirst = !this.#camera;
    this.#camera = camera;
    if (!camera || !this.#lookThrough(camera)) this.#defaultView.frame(view, stage);
    if (isFirst) this.#before.copy(view);
    const { elapsed, blend } = resources.get(Time);
    const passed = Math.max(0, elapsed - (1 - blend) / TICKS_PER_SECOND - switchedAt);
    if (passed < blendSeconds) {
      const share = passed / blendSeconds;
      view.blendFrom(this.#before, share * share * (3 - 2 * share));
    }
    this.#blendInShot();
    if (!stage.isViewTaken) view.applyTo(stage);
  }

  #blendInShot(): void {
    const { share, position, target, height } = this.#scene.resources.get(Framing);
    if (share === 0) return;
    const shot = this.#shot;
    shot.copy(this.#view);
    shot.position.set(position);
    shot.lookAt(target);
    shot.near = Math.min(shot.near, 0.1);
    shot.height &&= height;
    if (share < 1) this.#view.blendFrom(shot, 1 - share);
    else this.#view.copy(shot);
  }

  #lookThrough(camera: Entity): boolean {
    const scene = this.#scene;
    const view = this.#view;
    const settings = scene.storage(Camera).get(camera);
    const shown = scene.storage(ShownTransform);
    if (!settings || !shown.contains(camera)) return false;
    view.follow(shown.columns.matrix, entityIndex(camera));
    view.fov = settings.fov;
    view.near = settings.near;
    view.far = settings.far;
    view.height = settings.projection === 'orthographic' ? settings.viewHeight : 0;
    const orbit = scene.storage(CameraOrbit).get(camera);
    if (orbit) view.height *= orbit.zoom;
    const point = this.#lookAt.of(camera);
    if (point) view.lookAt(point);
    return true;
  }
}
