import type { GpuBuffer } from '../gpu/resources.ts';
import { makeFinite } from '../math/arrays.ts';
import type { Backdrop } from './backdrop.ts';
import type { MeshMode } from './draw.ts';
import { FrameUniforms } from './frame-uniforms.ts';
import { BindingSlots, type Warn } from './gpu-helpers.ts';
import { GpuScene } from './gpu-scene.ts';
import {
  BACKDROP_BINDING,
  ENVIRONMENT_BINDING,
  frameLayout,
  LIGHT_GRID_BINDING,
  LIGHTS_BINDING,
  LINEAR_SAMPLER_BINDING,
  LOCAL_SHADOWS_BINDING,
  SHADOW_SAMPLER_BINDING,
  SUN_SHADOWS_BINDING,
  VIEW_BINDING,
} from './layouts.ts';
import { hasLocalLights } from './light.ts';
import type { LocalLights } from './local-lights.ts';
import type { RenderScene } from './scene.ts';
import { LOCAL } from './shader-flags.ts';
import type { SharedResources } from './shared-resources.ts';
import type { SkyPass } from './sky-pass.ts';
import { SortedDraws } from './sorted-draws.ts';
import { Suns } from './suns.ts';
import type { Targets } from './targets.ts';
import type { View } from './view.ts';
import type * as Extras from './extras.ts';

function shadowMapSize({ width, height }: Targets): number {
  const side = Math.sqrt(width * height);
  return side < 300 ? 512 : side < 700 ? 1024 : 2048;
}

/** Draws one scene in linear light: shadow maps, opaque meshes, the sky, then sorted meshes. */
export class ScenePass {
  readonly gpuScene: GpuScene;
  readonly #warn: Warn;
  readonly #sorted: SortedDraws;
  readonly #suns: Suns;
  readonly #uniforms = new FrameUniforms();
  readonly #uniformBuffer: GpuBuffer;
  readonly #slots: BindingSlots;
  #mode: MeshMode = { samples: 1, flags: 0, extras: undefined };
  #extras: typeof Extras | undefined;
  /** Kept after the last such light is gone, so that a flashing light compiles nothing. */
  #localLights: LocalLights | undefined;
  #backdrop: Backdrop | undefined;

  constructor(shared: SharedResources, scene: RenderScene, warn: Warn) {
    const { device } = shared;
    this.#warn = warn;
    this.gpuScene = new GpuScene(shared, scene, warn);
    this.#sorted = new SortedDraws(this.gpuScene);
    this.#suns = new Suns(this.gpuScene, warn);
    this.#uniformBuffer = device.createBuffer('uniform', this.#uniforms.data.byteLength);
    const slots = (this.#slots = new BindingSlots(device, frameLayout));
    slots.set(VIEW_BINDING, this.#uniformBuffer);
    slots.set(
      SHADOW_SAMPLER_BINDING,
      device.sampler({ compare: 'less-equal', mipmapFilter: 'none' }),
    );
    slots.set(LINEAR_SAMPLER_BINDING, device.sampler({}));
    slots.set(LOCAL_SHADOWS_BINDING, shared.noShadows);
    slots.set(LIGHTS_BINDING, shared.noUniform);
    slots.set(LIGHT_GRID_BINDING, shared.noUniform);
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
    this.gpuScene.buildPipelines(
      this.#mode,
      !lights.size || lights.list.some((light) => light.shadows),
    );
    if (this.gpuScene.sorted.some(({ batch }) => batch.material.transmission?.factor))
      this.#backdropFor(targets);
  }

  draw(targets: Targets, camera: View, sky: SkyPass, exposure: number): void {
    const { gpuScene } = this;
    const { shared, scene, encoder, drawers } = gpuScene;
    const sorted = this.#sorted;
    drawers?.update(camera);
    gpuScene.visible.update(camera.viewProjection);
    sorted.sort(camera);
    const backdrop = sorted.transmits ? this.#backdropFor(targets) : undefined;
    this.#light(camera, sky, exposure, shadowMapSize(targets));
    this.#slots.set(BACKDROP_BINDING, backdrop?.texture ?? shared.white);
    const { bindings } = this.#slots;

    // An opaque background is in the picture from the start, with alpha 0: not to be tone-mapped.
    const { background } = scene.look;
    for (let i = 0; i < 3; i++)
      targets.clearColor[i] =
        background && background[3] >= 1 ? Math.min(background[i], 1) || 0 : 0;
    let pass = shared.device.beginPass(targets.firstPass);
    encoder.begin(pass, bindings);
    gpuScene.drawOpaque(this.#mode);
    drawers?.drawOpaque(pass, camera);
    sky.drawSky(pass);
    if (backdrop) {
      pass.end();
      backdrop.capture();
      pass = shared.device.beginPass(targets.nextPass);
    }
    encoder.begin(pass, bindings);
    drawers?.drawBlended(pass, camera, sorted, encoder);
    sorted.draw(this.#mode);
    pass.end();
  }

  destroy(): void {
    const parts = [this.#sorted, this.#suns.shadows, this.#localLights, this.#backdrop];
    for (const each of [...parts, this.#uniformBuffer, this.gpuScene]) each?.destroy();
  }

  /** Draws the shadow maps, and binds all that lights the frame. */
  #light(camera: View, { environment }: SkyPass, exposure: number, mapSize: number): void {
    const { gpuScene } = this;
    const uniforms = this.#uniforms;
    const slots = this.#slots;
    uniforms.setCamera(camera, exposure);
    uniforms.setScene(gpuScene.scene, environment !== undefined);
    this.#suns.update(camera, mapSize, uniforms);
    this.#localLights?.update(camera, mapSize, exposure, slots);
    this.#uniformBuffer.write(0, makeFinite(uniforms.data));
    gpuScene.bindTables(slots);
    slots.set(SUN_SHADOWS_BINDING, this.#suns.shadows.texture);
    slots.set(ENVIRONMENT_BINDING, environment ?? gpuScene.shared.noCube);
  }

  #backdropFor({ picture }: Targets): Backdrop | undefined {
    if (this.#extras && this.#backdrop?.picture !== picture) {
      this.#backdrop?.destroy();
      this.#backdrop = new this.#extras.Backdrop(this.gpuScene.shared.device, picture);
    }
    return this.#backdrop;
  }
}
