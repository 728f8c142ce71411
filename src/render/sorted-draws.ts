import type { GpuBuffer } from '../gpu/resources.ts';
import type { MeshMode } from './draw.ts';
import type { GpuScene } from './gpu-scene.ts';
import type { View } from './view.ts';

/** The blended and transmissive instances in view, from back to front. */
export class SortedDraws {
  count = 0;
  /** Whether one of them shows the opaque picture through itself. */
  transmits = false;
  readonly #gpuScene: GpuScene;
  /** Each is a depth whose low 32 bits are replaced by an id, so one native sort orders both. */
  #keys = new Float64Array(0);
  #keyWords = new Uint32Array(0);
  #ids = new Uint32Array(0);
  #buffer: GpuBuffer | undefined;
  #drawn = 0;

  constructor(gpuScene: GpuScene) {
    this.#gpuScene = gpuScene;
  }

  sort({ position, back }: View): void {
    const { sorted, visible, scene } = this.#gpuScene;
    const { boxes } = scene.instances;
    this.count = this.#drawn = 0;
    this.transmits = false;
    for (let i = 0; i < sorted.length * 2; i++) {
      const { index, material } = sorted[i >> 1].batch;
      const key = index * 2 + (i & 1);
      const count = visible.countOf(key);
      if (count > 0 && material.transmission?.factor) this.transmits = true;
      this.#reserve(this.count + count);
      for (let slot = 0; slot < count; slot++) {
        const id = visible.lists[key].ids[slot];
        let nearness = 0;
        for (let axis = 0; axis < 3; axis++) {
          nearness +=
            ((boxes[id * 6 + axis] + boxes[id * 6 + axis + 3]) / 2 - position[axis]) * back[axis];
        }
        this.#keys[this.count] = nearness;
        // Inverted, since keys are negative: at one depth, the instance added first is drawn first.
        this.#keyWords[this.count++ * 2] = ~id;
      }
    }
    if (this.count === 0) return;
    this.#keys.fill(Infinity, this.count).sort();
    for (let i = 0; i < this.count; i++) this.#ids[i] = ~this.#keyWords[i * 2];
    this.#buffer?.write(0, this.#ids, 0, this.count);
  }

  /** Goes on drawing, up to a nearness along the view. Neighbours of one batch share a draw. */
  draw(mode: MeshMode, nearness = Infinity): void {
    const { draws, encoder, scene } = this.#gpuScene;
    const { drawKeys } = scene.instances;
    const ids = this.#ids;
    const buffer = this.#buffer;
    const start = this.#drawn;
    while (this.#drawn < this.count && !(this.#keys[this.#drawn] > nearness)) this.#drawn++;
    const stop = this.#drawn;
    for (let first = start, end = start + 1; buffer && first < stop; first = end++) {
      const key = drawKeys[ids[first]];
      const draw = draws[key >> 1];
      if (!draw) continue;
      const { geometry, material, effect, backsFirst } = draw;
      if (backsFirst)
        encoder.draw(
          draw.pipeline(mode, key & 1, true),
          geometry,
          material,
          buffer,
          first,
          1,
          effect,
        );
      else while (end < stop && drawKeys[ids[end]] === key) end++;
      encoder.draw(
        draw.pipeline(mode, key & 1),
        geometry,
        material,
        buffer,
        first,
        end - first,
        effect,
      );
    }
  }

  destroy(): void {
    this.#buffer?.destroy();
  }

  #reserve(count: number): void {
    if (count <= this.#keys.length) return;
    const keys = new Float64Array(count * 2);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#keyWords = new Uint32Array(keys.buffer);
    this.#ids = new Uint32Array(keys.length);
    this.#buffer?.destroy();
    this.#buffer = this.#gpuScene.shared.device.createBuffer('vertex', this.#ids.byteLength);
  }
}
