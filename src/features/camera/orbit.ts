import { doubles } from '../../math/index.ts';
import type { SceneStage } from '../../render.ts';
import type { CameraState } from './camera-state.ts';

const FOV = 40;
const MAX_PITCH = 1.5;

const centre = doubles(3);

/** The view of a scene with no camera: it frames the content, and the visitor turns it. */
export class Orbit {
  #yaw = 0.5;
  #pitch = 0.35;
  #zoom = 1;
  #framedVersion = -1;
  readonly #bounds = new Float32Array(6);

  /** By angles in radians, and by the logarithm of a change in distance. */
  turn(yaw: number, pitch: number, zoom: number): void {
    this.#yaw += yaw;
    this.#pitch = Math.min(MAX_PITCH, Math.max(-MAX_PITCH, this.#pitch + pitch));
    this.#zoom = Math.min(5, Math.max(0.1, this.#zoom * Math.exp(zoom)));
  }

  frame(view: CameraState, stage: SceneStage): void {
    const bounds = this.#bounds;
    if (this.#framedVersion !== stage.contentVersion) {
      this.#framedVersion = stage.contentVersion;
      if (!stage.scene.bounds(bounds)) bounds.fill(-1, 0, 3).fill(1, 3);
    }
    const x = (centre[0] = (bounds[0] + bounds[3]) / 2);
    const y = (centre[1] = (bounds[1] + bounds[4]) / 2);
    const z = (centre[2] = (bounds[2] + bounds[5]) / 2);
    const radius =
      Math.sqrt((bounds[3] - x) ** 2 + (bounds[4] - y) ** 2 + (bounds[5] - z) ** 2) || 1;
    const narrowerHalfAngle = Math.atan(
      Math.tan((FOV * Math.PI) / 360) * Math.min(1, stage.aspect),
    );
    const distance = (radius / Math.sin(narrowerHalfAngle)) * this.#zoom;
    const reach = distance * Math.cos(this.#pitch);
    view.position[0] = x + reach * Math.sin(this.#yaw);
    view.position[1] = y + distance * Math.sin(this.#pitch);
    view.position[2] = z + reach * Math.cos(this.#yaw);
    view.lookAt(centre);
    view.fov = FOV;
    view.height = 0;
    view.near = distance / 50;
    // Room for things that move out of the frame that they started in.
    view.far = distance + radius * 20;
  }
}
