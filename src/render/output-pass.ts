import outputSource from '../../shaders/output.wgsl';
import type { Device, PassOptions, Surface } from '../gpu/device.ts';
import type { Pipeline } from '../gpu/pipeline.ts';
import type { GpuBuffer, Texture, TextureFormat } from '../gpu/resources.ts';
import { BindingSlots, drawScreen, makeFinite, transparentBlack } from './gpu-helpers.ts';
import { outputLayout } from './layouts.ts';
import type { Look } from './look.ts';
import { Programs } from './programs.ts';

export interface Output {
  toneMapping: 'neutral' | 'aces' | 'none';
  exposure: number;
  antialias: boolean;
}

const toneMappings = ['none', 'neutral', 'aces'];
const opaque = [0, 0, 0, 1];

/** Tone-maps a picture onto the canvas, or onto a texture for further passes. */
export class OutputPass {
  readonly #device: Device;
  readonly #surface: Surface;
  readonly #pass: PassOptions;
  readonly #settings = new Float32Array(8);
  readonly #uniform: GpuBuffer;
  readonly #slots: BindingSlots;
  readonly #pipelines: (Pipeline | undefined)[] = [];

  constructor(device: Device, surface: Surface) {
    this.#device = device;
    this.#surface = surface;
    this.#pass = { label: 'output', color: surface, clearColor: transparentBlack };
    this.#uniform = device.createBuffer('uniform', this.#settings.byteLength);
    this.#slots = new BindingSlots(device, outputLayout);
    this.#slots.set(0, this.#uniform);
    this.#slots.set(2, device.sampler({}));
  }

  pipeline({ antialias }: Output, format?: TextureFormat): Pipeline {
    const smooth = antialias && !this.#device.capabilities.hdrMultisample;
    return (this.#pipelines[Number(smooth) + (format ? 2 : 0)] ??= Programs.of(
      this.#device,
    ).pipeline(outputSource, {
      flags: smooth ? ['SMOOTH'] : [],
      bindings: [outputLayout],
      color: { format: format ?? this.#surface.format },
    }));
  }

  draw(
    picture: Texture,
    { background }: Look,
    output: Output,
    pass = this.#pass,
    format?: TextureFormat,
  ): void {
    this.#settings.set(background ?? opaque);
    this.#settings[4] = toneMappings.indexOf(output.toneMapping);
    this.#uniform.write(0, makeFinite(this.#settings));
    this.#slots.set(1, picture);
    drawScreen(this.#device, pass, this.pipeline(output, format), this.#slots.bindings);
  }

  destroy(): void {
    this.#uniform.destroy();
  }
}
