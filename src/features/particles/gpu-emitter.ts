import shader from '../../../shaders/particles.wgsl';
import {
  type BindingLayout,
  BindingSlots,
  bufferOf,
  depthFormat,
  frameLayout,
  type GpuBuffer,
  type GpuEffect,
  type Image,
  imageLayout,
  LOCAL,
  type MeshMode,
  type Pass,
  type Pipeline,
  type Shared,
  type VertexLayout,
  type Warn,
} from '../../render.ts';
import { FLOCK_FLOATS, FLOCK_SIZE, type Flocks, wrapTime } from './flocks.ts';
import { STYLE_FLOATS } from './style.ts';

export { shader };

/** What there is to draw of an emitter. */
export interface EmitterPicture {
  readonly flocks: Flocks;
  readonly style: Float32Array;
  readonly time: number;
  readonly image: Image | undefined;
  readonly lit: boolean;
  readonly visible: boolean;
}

const FLOCK_BYTES = FLOCK_FLOATS * 4;
const QUAD = [0, 1, 2, 2, 1, 3];
const emitterLayout: BindingLayout = [{ type: 'uniform' }, ...imageLayout];
const flockLayout: VertexLayout = {
  stride: FLOCK_BYTES,
  perInstance: true,
  attributes: [0, 1, 2, 3, 4].map((i) => ({ location: i, format: 'float32x4', offset: i * 16 })),
};
const over = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' } as const;

/** Draws an emitter's particles in one call, and uploads only the newly born. */
export class GpuEmitter implements GpuEffect {
  readonly #source: EmitterPicture;
  readonly #shared: Shared;
  readonly #warn: Warn;
  readonly #uniform: GpuBuffer;
  readonly #indices: GpuBuffer;
  readonly #slots: BindingSlots;
  #records: GpuBuffer | undefined;
  #layout = -1;
  #uploaded = 0;
  #image: Image | undefined;
  #pipeline: Pipeline | undefined;
  #mode: MeshMode | undefined;
  #lit = false;

  constructor(source: EmitterPicture, shared: Shared, warn: Warn) {
    const { device } = shared;
    this.#source = source;
    this.#shared = shared;
    this.#warn = warn;
    this.#uniform = device.createBuffer('uniform', STYLE_FLOATS * 4);
    const corner = (_: unknown, i: number): number => Math.floor(i / 6) * 4 + QUAD[i % 6];
    this.#indices = bufferOf(device, 'index', Uint16Array.from({ length: FLOCK_SIZE * 6 }, corner));
    this.#slots = new BindingSlots(device, emitterLayout);
    this.#slots.set(0, this.#uniform);
    this.#slots.set(1, shared.white);
    this.#slots.set(2, device.sampler({}));
  }

  update(mode: MeshMode, _: BindingSlots, rows: number): void {
    const { flocks, style, time, image, lit, visible } = this.#source;
    if (mode !== this.#mode || lit !== this.#lit) this.#buildPipeline(mode, lit);
    if (image !== this.#image) this.#setImage(image);
    if (!visible || flocks.start === flocks.end) return;
    style[0] = wrapTime(time);
    style[1] = rows;
    style[2] = image ? 1 : 0;
    this.#uniform.write(0, style);
    if (this.#records?.byteLength !== flocks.data.byteLength) {
      this.#records?.destroy();
      this.#records = this.#shared.device.createBuffer('vertex', flocks.data.byteLength);
    }
    const first = Math.max(flocks.start, flocks.layout === this.#layout ? this.#uploaded : 0);
    const floats = (flocks.end - first) * FLOCK_FLOATS;
    if (floats > 0) {
      this.#records.write(first * FLOCK_BYTES, flocks.data, first * FLOCK_FLOATS, floats);
    }
    this.#layout = flocks.layout;
    this.#uploaded = flocks.end;
  }

  draw(pass: Pass): void {
    const { flocks, visible } = this.#source;
    if (!visible || flocks.start === flocks.end || !this.#pipeline || !this.#records) return;
    pass.setPipeline(this.#pipeline);
    pass.setBindings(1, this.#slots.bindings);
    pass.setVertexBuffer(0, this.#records, flocks.start * FLOCK_BYTES);
    pass.setIndexBuffer(this.#indices, 'uint16');
    pass.drawIndexed(FLOCK_SIZE * 6, flocks.end - flocks.start);
  }

  destroy(): void {
    this.#setImage(undefined);
    for (const buffer of [this.#uniform, this.#indices, this.#records]) buffer?.destroy();
  }

  #setImage(image: Image | undefined): void {
    const shared = this.#shared;
    this.#slots.set(1, image ? shared.retainImage(image, true, this.#warn) : shared.white);
    this.#slots.set(2, shared.device.sampler({ ...image?.sampler }));
    if (this.#image) shared.releaseImage(this.#image, true);
    this.#image = image;
  }

  #buildPipeline(mode: MeshMode, lit: boolean): void {
    const { device, programs } = this.#shared;
    this.#mode = mode;
    this.#lit = lit;
    this.#pipeline = programs.pipeline(shader, {
      flags: lit ? (mode.flags & LOCAL ? ['LIT', 'LOCAL'] : ['LIT']) : [],
      bindings: [frameLayout, emitterLayout],
      vertexBuffers: [flockLayout],
      cull: 'none',
      samples: mode.samples,
      color: { format: device.capabilities.hdrFormat, blend: { color: over, alpha: over } },
      depth: { format: depthFormat, compare: 'less-equal', write: false },
    });
  }
}
