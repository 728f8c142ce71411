import outputSource from '../../shaders/output.wgsl';
import type { Device, PassOptions, Surface } from '../gpu/device.ts';
import type { Pipeline } from '../gpu/pipeline.ts';
import type { GpuBuffer, Texture, TextureFormat } from '../gpu/resources.ts';
import { makeFinite } from '../math/arrays.ts';
import { BindingSlots, drawScreen, transparentBlack } from './gpu-helpers.ts';
import { outputLayout } from './layouts.ts';
import type { Look } from './look.ts';
import { Programs } from './programs.ts';

export interface Output {
  toneMapping: 'neutral' | 'aces' | 'none';
  exposure: number;
  antialias: boolean;
}

// Of shaders/output.wgsl.
const SETTINGS_BINDING = 0;
const PICTURE_BINDING = 1;
const SAMPLER_BINDING = 2;
const BACKGROUND_AT = 0;
const TONE_MAPPING_AT = 4;
const SETTINGS_FLOATS = 8;

const toneMappings = ['none', 'neutral', 'aces'];
const opaque = [0, 0, 0, 1];

/** Tone-maps a picture onto the canvas, or onto a texture for further passes. */
export class OutputPass {
  readonly #device: Device;
  readonly #surface: Surface;
  readonly #pass: PassOptions;
  readonly #settings = new Float32Array(SETTINGS_FLOATS);
  readonly #uniform: GpuBuffer;
  readonly #slots: BindingSlots;
  readonly #pipelines: (Pipeline | undefined)[] = [];

  constructor(device: Device, surface: Surface) {
    this.#device = device;
    this.#surface = surface;
    this.#pass = { label: 'output', color: surface, clearColor: transparentBlack };
    this.#uniform = device.createBuffer('uniform', this.#settings.byteLength);
    this.#slots = new BindingSlots(device, outputLayout);
    this.#slots.set(SETTINGS_BINDING, this.#uniform);
    this.#slots.set(SAMPLER_BINDING, device.sampler({}));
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
    this.#settings.set(background ?? opaque, BACKGROUND_AT);
    this.#settings[TONE_MAPPING_AT] = toneMappings.indexOf(output.toneMapping);
    this.#uniform.write(0, makeFinite(this.#settings));
    this.#slots.set(PICTURE_BINDING, picture);
    drawScreen(this.#device, pass, this.pipeline(output, format), this.#slots.bindings);
  }

  destroy(): void {
    this.#uniform.destroy();
  }
}
