import type { GpuBuffer } from '../gpu/resources.ts';
import type { Backdrop } from './backdrop.ts';
import type { Viewpoint } from './camera.ts';
import type { MeshMode } from './draw.ts';
import { Effects } from './effects.ts';
import type * as Extras from './extras.ts';
import { FrameUniforms } from './frame-uniforms.ts';
import { BindingSlots, makeFinite, type Warn } from './gpu-helpers.ts';
import { GpuScene } from './gpu-scene.ts';
import { frameLayout } from './layouts.ts';
import { hasLocalLights } from './light.ts';
import type { LocalLights } from './local-lights.ts';
import type { RenderScene } from './scene.ts';
import { LOCAL } from './shader-flags.ts';
import type { Shared } from './shared.ts';
import { SortedDraws } from './sorted-draws.ts';
import { Suns } from './suns.ts';
import type { Surroundings } from './surroundings.ts';
import type { Targets } from './targets.ts';

function shadowMapSize({ width, height }: Targets): number {
  const side = Math.sqrt(width * height);
  return side < 300 ? 512 : side < 700 ? 1024 : 2048;
}

/** Draws one scene in linear light: shadow maps, opaque meshes, the sky, then sorted meshes. */
export class ScenePass {
  readonly gpuScene: GpuScene;
  readonly #warn: Warn;
  readonly #sorted: SortedDraws;
  readonly #effects: Effects;
  readonly #suns: Suns;
  readonly #uniforms = new FrameUniforms();
  readonly #uniformBuffer: GpuBuffer;
  readonly #slots: BindingSlots;
  #mode: MeshMode = { samples: 1, flags: 0, extras: undefined };
  #extras: typeof Extras | undefined;
  /** Kept after the last such light is gone, so that a flashing light compiles nothing. */
  #localLights: LocalLights | undefined;
  #backdrop: Backdrop | undefined;

  constructor(shared: Shared, scene: RenderScene, warn: Warn) {
    const { device } = shared;
    this.#warn = warn;
    this.gpuScene = new GpuScene(shared, scene, warn);
    this.#sorted = new SortedDraws(this.gpuScene);
    this.#effects = new Effects(this.gpuScene, warn);
    this.#suns = new Suns(this.gpuScene, warn);
    this.#uniformBuffer = device.createBuffer('uniform', this.#uniforms.data.byteLength);
    const slots = (this.#slots = new BindingSlots(device, frameLayout));
    slots.set(0, this.#uniformBuffer);
    slots.set(5, device.sampler({ compare: 'less-equal', mipmapFilter: 'none' }));
    slots.set(7, device.sampler({}));
    slots.set(8, shared.noShadows);
    slots.set(9, shared.noUniform);
    slots.set(10, shared.noUniform);
    slots.set(12, shared.noUniform);
  }

  /** Uploads what has changed in the scene. */
  update(
    samples: 1 | 4,
    extras: typeof Extras | undefined,
    createDraw: MeshMode['createDraw'],
  ): void {
    const { gpuScene } = this;
    if (extras && !this.#localLights && hasLocalLights(gpuScene.scene.lights.list)) {
      this.#localLights = new extras.LocalLights(gpuScene, this.#warn);
    }
    const flags = this.#localLights ? LOCAL : 0;
    const mode = this.#mode;
    if (
      mode.samples !== samples ||
      mode.flags !== flags ||
      mode.extras !== extras ||
      mode.createDraw !== createDraw
    ) {
      this.#mode = { samples, flags, extras, createDraw };
    }
    this.#extras = extras;
    gpuScene.update(this.#mode);
  }

  buildPipelines(targets: Targets): void {
    const { lights } = this.gpuScene.scene;
    this.#effects.update(this.#mode, this.#slots, targets.height);
    this.gpuScene.buildPipelines(
      this.#mode,
      !lights.size || lights.list.some((light) => light.shadows),
    );
    if (this.gpuScene.sorted.some(({ batch }) => batch.material.transmission?.factor))
      this.#backdropFor(targets);
  }

  draw(targets: Targets, camera: Viewpoint, surroundings: Surroundings, exposure: number): void {
    const { gpuScene } = this;
    const { shared, scene, encoder } = gpuScene;
    const sorted = this.#sorted;
    gpuScene.drawers.update(camera);
    this.#effects.update(this.#mode, this.#slots, targets.height);
    gpuScene.cameraView.update(camera.viewProjection);
    sorted.sort(camera);
    const backdrop = sorted.transmits ? this.#backdropFor(targets) : undefined;
    this.#light(camera, surroundings, exposure, shadowMapSize(targets));
    this.#slots.set(11, backdrop?.texture ?? shared.white);
    const { bindings } = this.#slots;

    // An opaque background is in the picture from the start, with alpha 0: not to be tone-mapped.
    const { background } = scene.look;
    for (let i = 0; i < 3; i++)
      targets.clearColor[i] =
        background && background[3] >= 1 ? Math.min(background[i], 1) || 0 : 0;
    let pass = shared.device.beginPass(targets.firstPass);
    encoder.begin(pass, bindings);
    gpuScene.drawOpaque(this.#mode);
    gpuScene.drawers.draw(pass, this.#mode, camera);
    surroundings.drawSky(pass);
    if (backdrop) {
      pass.end();
      backdrop.capture();
      pass = shared.device.beginPass(targets.nextPass);
    }
    encoder.begin(pass, bindings);
    this.#effects.draw(pass, bindings, camera, sorted, this.#mode);
    sorted.draw(this.#mode);
    pass.end();
  }

  destroy(): void {
    const parts = [this.#sorted, this.#suns.shadows, this.#localLights, this.#backdrop];
    this.#effects.destroy();
    for (const each of [...parts, this.#uniformBuffer, this.gpuScene]) each?.destroy();
  }

  /** Draws the shadow maps, and binds all that lights the frame. */
  #light(
    camera: Viewpoint,
    { environment }: Surroundings,
    exposure: number,
    mapSize: number,
  ): void {
    const { gpuScene } = this;
    const uniforms = this.#uniforms;
    const slots = this.#slots;
    uniforms.setCamera(camera, exposure);
    uniforms.setScene(gpuScene.scene, environment !== undefined);
    this.#suns.update(camera, mapSize, uniforms);
    this.#localLights?.update(camera, mapSize, exposure, slots);
    this.#uniformBuffer.write(0, makeFinite(uniforms.data));
    gpuScene.bindTables(slots);
    slots.set(4, this.#suns.shadows.texture);
    slots.set(6, environment ?? gpuScene.shared.noCube);
  }

  #backdropFor({ picture }: Targets): Backdrop | undefined {
    if (this.#extras && this.#backdrop?.picture !== picture) {
      this.#backdrop?.destroy();
      this.#backdrop = new this.#extras.Backdrop(this.gpuScene.shared.device, picture);
    }
    return this.#backdrop;
  }
}
