import type { PassOptions } from '../gpu/device.ts';
import type { GpuBuffer, Texture } from '../gpu/resources.ts';
import { BindingSlots } from './gpu-helpers.ts';
import type { GpuScene } from './gpu-scene.ts';
import { GpuVisibility } from './gpu-visibility.ts';
import { shadowViewLayout, VIEW_BINDING } from './layouts.ts';
import { shadowFormat } from './shared-resources.ts';

const MATRIX_BYTES = 64;

interface ShadowMap {
  readonly casters: GpuVisibility;
  readonly uniform: GpuBuffer;
  readonly slots: BindingSlots;
  readonly pass: PassOptions;
  /** False while the map lacks a caster that it should have. */
  complete: boolean;
  /** The drawers' `casterVersion` when it was drawn. */
  casterVersion: number;
}

/** A texture array of shadow maps. Each is drawn again only when what it sees has changed. */
export class ShadowMaps {
  texture: Texture;
  inUse = 0;
  readonly #gpuScene: GpuScene;
  #maps: ShadowMap[] = [];

  constructor(gpuScene: GpuScene) {
    this.#gpuScene = gpuScene;
    this.texture = gpuScene.shared.noShadows;
    gpuScene.shadowMaps.push(this);
  }

  /** Makes room for at least `layers` maps. */
  reserve(size: number, layers: number): void {
    if (layers === 0 || (layers <= this.#maps.length && size === this.texture.width)) return;
    this.destroy();
    this.#create(size, layers);
  }

  draw(layer: number, viewProjection: Float32Array): void {
    const map = this.#maps[layer];
    this.inUse = Math.max(this.inUse, layer + 1);
    const { casters, uniform, slots } = map;
    const gpuScene = this.#gpuScene;
    const casterVersion = gpuScene.drawers?.casterVersion ?? 0;
    if (!casters.update(viewProjection) && map.complete && map.casterVersion === casterVersion)
      return;
    map.casterVersion = casterVersion;
    map.complete = true;
    uniform.write(0, viewProjection);
    slots.set(VIEW_BINDING, uniform);
    gpuScene.bindTables(slots);
    const pass = gpuScene.shared.device.beginPass(map.pass);
    gpuScene.encoder.begin(pass, slots.bindings);
    for (let key = 0; key < casters.lists.length; key++) {
      const { ids, count } = casters.lists[key];
      if (count === 0) continue;
      const draw = gpuScene.drawOf(ids[0]);
      if (!draw) map.complete = false;
      else
        gpuScene.encoder.draw(
          draw.casterPipeline(),
          draw.geometry,
          draw.casterMaterial,
          casters.buffer(key),
          0,
          count,
        );
    }
    gpuScene.drawers?.drawShadows(pass, viewProjection);
    pass.end();
  }

  destroy(): void {
    if (this.#maps.length > 0) this.texture.destroy();
    for (const { casters, uniform } of this.#maps) {
      casters.destroy();
      uniform.destroy();
    }
  }

  #create(size: number, layers: number): void {
    const { shared, scene } = this.#gpuScene;
    const { device } = shared;
    const label = 'shadows';
    const extent = { width: size, height: size, layers };
    this.texture = device.createTexture({
      label,
      format: shadowFormat,
      dimension: '2d-array',
      renderTarget: true,
      ...extent,
    });
    this.#maps = Array.from({ length: layers }, (_, layer) => ({
      casters: new GpuVisibility(device, scene.instances, 'casterKeys'),
      uniform: device.createBuffer('uniform', MATRIX_BYTES),
      slots: new BindingSlots(device, shadowViewLayout),
      pass: { label, depth: this.texture.view(0, layer), clearDepth: 1 },
      complete: false,
      casterVersion: 0,
    }));
  }
}
