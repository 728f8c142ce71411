import type {
  BindingLayout,
  Bindings,
  DrawContext,
  Drawer,
  GpuBuffer,
  Image,
  Pass,
  ScenePipeline,
  VertexLayout,
  View,
} from '../../render.ts';
import { BATCH_FLOATS, BATCH_SIZE, type SpawnBatches, wrapTime } from './spawn-batches.ts';
import { ROWS_AT, TEXTURED_AT, TIME_AT } from './style.ts';
import shader from './particles.wgsl';

export { shader };

/** What there is to draw of an emitter. */
export interface EmitterPicture {
  readonly batches: SpawnBatches;
  readonly style: Float32Array;
  readonly time: number;
  readonly image: Image | undefined;
  readonly lit: boolean;
  readonly visible: boolean;
}

const EMITTER_GROUP = 1;
const BATCH_SLOT = 0;
const BATCH_BYTES = BATCH_FLOATS * 4;
const QUAD = [0, 1, 2, 2, 1, 3];
const INDICES = Uint16Array.from(
  { length: BATCH_SIZE * QUAD.length },
  (_, i) => Math.floor(i / QUAD.length) * 4 + QUAD[i % QUAD.length],
);

const emitterLayout: BindingLayout = [
  { type: 'uniform' },
  { type: 'texture', stage: 'fragment' },
  { type: 'sampler', stage: 'fragment' },
];
const batchLayout: VertexLayout = {
  stride: BATCH_BYTES,
  perInstance: true,
  attributes: [0, 1, 2, 3, 4].map((i) => ({ location: i, format: 'float32x4', offset: i * 16 })),
};

/** Draws an emitter's particles in one call, and uploads only the newly born. */
export class EmitterDrawer implements Drawer {
  readonly #source: EmitterPicture;
  readonly #gpu: DrawContext;
  readonly #uniform: GpuBuffer;
  readonly #indices: GpuBuffer;
  /** Unlit, and lit. */
  readonly #pipelines: (ScenePipeline | undefined)[] = [];
  #bindings: Bindings;
  #image: Image | undefined;
  #records: GpuBuffer | undefined;
  #layout = -1;
  #uploaded = 0;

  constructor(source: EmitterPicture, gpu: DrawContext) {
    this.#source = source;
    this.#gpu = gpu;
    this.#uniform = gpu.buffer('uniform', source.style);
    this.#indices = gpu.buffer('index', INDICES);
    this.#bindings = this.#bind(source.image);
    // Asked for now, it compiles before the first particle is born.
    this.#pipeline();
  }

  update({ pixelHeight }: View): void {
    const { batches, style, time, image, visible } = this.#source;
    if (image !== this.#image) this.#bindings = this.#bind(image);
    if (!visible || batches.start === batches.end) return;
    style[TIME_AT] = wrapTime(time);
    style[ROWS_AT] = pixelHeight;
    style[TEXTURED_AT] = image ? 1 : 0;
    this.#uniform.write(0, style);
    if (this.#records?.byteLength !== batches.data.byteLength) {
      this.#records?.destroy();
      this.#records = this.#gpu.device.createBuffer('vertex', batches.data.byteLength);
    }
    const first = Math.max(batches.start, batches.layout === this.#layout ? this.#uploaded : 0);
    const floats = (batches.end - first) * BATCH_FLOATS;
    if (floats > 0) {
      this.#records.write(first * BATCH_BYTES, batches.data, first * BATCH_FLOATS, floats);
    }
    this.#layout = batches.layout;
    this.#uploaded = batches.end;
  }

  drawBlended(pass: Pass): void {
    const { batches, visible } = this.#source;
    if (!visible || batches.start === batches.end || !this.#records) return;
    this.#pipeline().bind(pass);
    pass.setBindings(EMITTER_GROUP, this.#bindings);
    pass.setVertexBuffer(BATCH_SLOT, this.#records, batches.start * BATCH_BYTES);
    pass.setIndexBuffer(this.#indices, 'uint16');
    pass.drawIndexed(INDICES.length, batches.end - batches.start);
  }

  destroy(): void {
    this.#records?.destroy();
  }

  #bind(image: Image | undefined): Bindings {
    const gpu = this.#gpu;
    const texture = gpu.retainImage(image);
    gpu.releaseImage(this.#image);
    this.#image = image;
    const sampler = gpu.device.sampler({ ...image?.sampler });
    return gpu.device.createBindings(emitterLayout, [this.#uniform, texture, sampler]);
  }

  #pipeline(): ScenePipeline {
    const { lit } = this.#source;
    return (this.#pipelines[Number(lit)] ??= this.#gpu.scenePipeline(shader, {
      phase: 'blended',
      flags: lit ? ['LIT'] : [],
      bindings: [emitterLayout],
      vertexBuffers: [batchLayout],
      cull: 'none',
    }));
  }
}
