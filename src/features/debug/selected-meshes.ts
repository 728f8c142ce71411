import {
  type Bindings,
  type Draw,
  type GpuBuffer,
  type GpuScene,
  type Pipeline,
  withRoom,
} from '../../render.ts';
import { DebugMeshes } from './debug-meshes.ts';

/** Draws only the instances of some entities. */
export class SelectedMeshes extends DebugMeshes {
  #ids = new Uint32Array(0);
  /** Where the ids of each of the camera's lists begin, and then where the last ends. */
  #starts = new Uint32Array(0);
  #buffer: GpuBuffer | undefined;

  /** `marks` is 1 at the index of each entity. Tells whether any of them is in view. */
  pick(marks: Uint8Array): boolean {
    const { gpuScene, device } = this.frame;
    if (!gpuScene) return false;
    const { cameraView: view, draws, scene } = gpuScene;
    const ids = (this.#ids = withRoom(this.#ids, scene.instances.ids.end));
    const starts = (this.#starts = withRoom(this.#starts, draws.length * 2 + 1));
    let count = 0;
    for (let key = 0; key < draws.length * 2; key++) {
      for (let i = 0, listed = view.countOf(key); i < listed; i++) {
        const id = view.lists[key].ids[i];
        if (marks[scene.instances.owners[id]] === 1) ids[count++] = id;
      }
      starts[key + 1] = count;
    }
    if (count === 0) return false;
    if (this.#buffer?.byteLength !== ids.byteLength) {
      this.#buffer?.destroy();
      this.#buffer = device.createBuffer('vertex', ids.byteLength);
    }
    this.#buffer.write(0, ids, 0, count);
    return true;
  }

  override destroy(): void {
    super.destroy();
    this.#buffer?.destroy();
  }

  protected override countOf(_: GpuScene, key: number): number {
    return this.#starts[key + 1] - this.#starts[key];
  }

  protected override drawList(
    gpuScene: GpuScene,
    key: number,
    { geometry }: Draw,
    pipeline: Pipeline,
    material: Bindings | undefined,
  ): void {
    if (!this.#buffer) return;
    const count = this.countOf(gpuScene, key);
    gpuScene.encoder.draw(pipeline, geometry, material, this.#buffer, this.#starts[key], count);
  }
}
