import skySource from '../../shaders/sky.wgsl';
import type { Pass } from '../gpu/device.ts';
import type { Pipeline } from '../gpu/pipeline.ts';
import type { Texture } from '../gpu/resources.ts';
import type { Warn } from './gpu-helpers.ts';
import { frameLayout } from './layouts.ts';
import { environmentImage, type Look, type Sky } from './look.ts';
import type { SharedResources } from './shared-resources.ts';
import type { SkyImage } from './sky-image.ts';
import { depthFormat } from './targets.ts';

/** Of shaders/lib/sky-image.wgsl. */
const IMAGE_GROUP = 1;

/** The sky that a renderer shows, and the environment that lights its scene. */
export class SkyPass {
  /** Present once it is loaded. Until then the procedural sky stands in for pictures. */
  skyImages: typeof SkyImage | undefined;
  /** Absent while the light is procedural. */
  environment: Texture | undefined;
  readonly #shared: SharedResources;
  readonly #warn: Warn;
  #shown: SkyImage | undefined;
  #lighting: SkyImage | undefined;
  #pipeline: Pipeline | undefined;

  constructor(shared: SharedResources, warn: Warn) {
    this.#shared = shared;
    this.#warn = warn;
  }

  /** Uploads and prefilters what is new. Not while a pass is open. */
  update(look: Look, samples: 1 | 4): void {
    const before = this.#shown;
    this.#shown = this.#replace(before, look.background ? null : look.sky);
    this.#lighting = this.#replace(this.#lighting, environmentImage(look));
    this.environment = this.#lighting?.environment();
    const shown = this.#shown;
    if (look.background) this.#pipeline = undefined;
    else if (shown !== before || this.#pipeline?.options.samples !== samples) {
      const { programs, device } = this.#shared;
      this.#pipeline = programs.pipeline(shown?.source ?? skySource, {
        flags: shown?.flags,
        bindings: shown ? [frameLayout, shown.layout] : [frameLayout],
        samples,
        color: { format: device.capabilities.hdrFormat },
        depth: { format: depthFormat, compare: 'less-equal', write: false },
      });
    }
  }

  /** Fills what the opaque meshes left empty. The frame's bindings must be set. */
  drawSky(pass: Pass): void {
    if (!this.#pipeline) return;
    pass.setPipeline(this.#pipeline);
    if (this.#shown) pass.setBindings(IMAGE_GROUP, this.#shown.bindings);
    pass.draw(3);
  }

  destroy(): void {
    this.#shown?.release();
    this.#lighting?.release();
  }

  #replace(current: SkyImage | undefined, sky: Sky | null): SkyImage | undefined {
    if (current?.sky === sky) return current;
    current?.release();
    return sky ? this.skyImages?.retain(this.#shared, sky, this.#warn) : undefined;
  }
}
