import type { Device } from '../gpu/device.ts';
import type { GpuBuffer } from '../gpu/resources.ts';
import type { Instances } from './instances.ts';
import { Visibility } from './visibility.ts';

/** What a camera or a shadow map sees, with each list of ids in a vertex buffer. */
export class GpuVisibility extends Visibility {
  readonly #device: Device;
  readonly #buffers: (GpuBuffer | undefined)[] = [];

  constructor(device: Device, instances: Instances, keyName: 'drawKeys' | 'casterKeys') {
    super(instances, keyName);
    this.#device = device;
  }

  /** Uploads what has changed in a list. Call it before the list's first draw of a frame. */
  buffer(key: number): GpuBuffer {
    const list = this.lists[key];
    let buffer = this.#buffers[key];
    if (buffer?.byteLength !== list.ids.byteLength) {
      buffer?.destroy();
      buffer = this.#buffers[key] = this.#device.createBuffer('vertex', list.ids.byteLength);
      list.dirtyStart = 0;
      list.dirtyEnd = list.count;
    }
    const { dirtyStart, dirtyEnd } = list;
    if (dirtyEnd > 0) buffer.write(dirtyStart * 4, list.ids, dirtyStart, dirtyEnd - dirtyStart);
    list.dirtyEnd = 0;
    return buffer;
  }

  destroy(): void {
    for (const buffer of this.#buffers) buffer?.destroy();
  }
}
