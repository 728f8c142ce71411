import type { Device } from '../../gpu/device.ts';
import type { GpuBuffer } from '../../gpu/resources.ts';
import { withRoom } from '../../math/arrays.ts';
import type { GpuScene } from '../gpu-scene.ts';

/** Those of the instances in view whose owners pass a test, in one buffer and by draw key. */
export class ChosenInstances {
  buffer: GpuBuffer | undefined;
  readonly #device: Device;
  readonly #isChosen: (owner: number) => boolean;
  #ids = new Uint32Array(0);
  /** Where the ids of each key begin, and then where the last ends. */
  #starts = new Uint32Array(0);

  constructor(device: Device, isChosen: (owner: number) => boolean) {
    this.#device = device;
    this.#isChosen = isChosen;
  }

  update({ visible, draws, scene: { instances } }: GpuScene): void {
    const ids = (this.#ids = withRoom(this.#ids, instances.ids.end));
    const starts = (this.#starts = withRoom(this.#starts, draws.length * 2 + 1));
    let count = 0;
    for (let key = 0; key < draws.length * 2; key++) {
      for (let i = 0, listed = visible.countOf(key); i < listed; i++) {
        const id = visible.lists[key].ids[i];
        if (this.#isChosen(instances.owners[id])) ids[count++] = id;
      }
      starts[key + 1] = count;
    }
    if (count === 0) return;
    if (this.buffer?.byteLength !== ids.byteLength) {
      this.buffer?.destroy();
      this.buffer = this.#device.createBuffer('vertex', ids.byteLength);
    }
    this.buffer.write(0, ids, 0, count);
  }

  startOf(key: number): number {
    return this.#starts[key];
  }

  countOf(key: number): number {
    return this.#starts[key + 1] - this.#starts[key];
  }

  destroy(): void {
    this.buffer?.destroy();
    this.buffer = undefined;
  }
}
