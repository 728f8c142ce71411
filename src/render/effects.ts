import type { Pass } from '../gpu/device.ts';
import type { ShaderSource } from '../gpu/pipeline.ts';
import type { Bindings } from '../gpu/resources.ts';
import type { Viewpoint } from './camera.ts';
import type { MeshMode } from './draw.ts';
import type { BindingSlots, Warn } from './gpu-helpers.ts';
import type { GpuScene } from './gpu-scene.ts';
import type { Shared } from './shared.ts';
import type { SortedDraws } from './sorted-draws.ts';

/** What a feature adds to a scene beside instances. It holds nothing of the GPU. */
export interface Effect {
  readonly shaders: readonly ShaderSource[];
  /** Where it lies among the blended meshes. Without one, it is in front of them all. */
  readonly centre?: ArrayLike<number>;
  /** Called for each renderer and device, once the shaders have loaded. */
  upload(shared: Shared, warn: Warn): GpuEffect;
}

export interface GpuEffect {
  /** Runs before each frame's passes. `rows` is the picture's height. */
  update(mode: MeshMode, frame: BindingSlots, rows: number): void;
  /** The frame's resources are bound as group 0. */
  draw?(pass: Pass): void;
  destroy(): void;
}

interface Entry {
  readonly effect: Effect;
  readonly gpu: GpuEffect;
  nearness: number;
}

/** One renderer's copies of a scene's effects. */
export class Effects {
  readonly #gpuScene: GpuScene;
  readonly #warn: Warn;
  /** From back to front, as of the last frame. */
  #entries: Entry[] = [];
  #version = -1;

  constructor(gpuScene: GpuScene, warn: Warn) {
    this.#gpuScene = gpuScene;
    this.#warn = warn;
  }

  update(mode: MeshMode, frame: BindingSlots, rows: number): void {
    const { effects, effectsVersion } = this.#gpuScene.scene;
    if (effectsVersion !== this.#version || effects.length !== this.#entries.length) this.#match();
    for (let i = 0; i < this.#entries.length; i++) this.#entries[i].gpu.update(mode, frame, rows);
  }

  /** Draws each effect, after the sorted meshes that lie behind it. */
  draw(pass: Pass, frame: Bindings, camera: Viewpoint, sorted: SortedDraws, mode: MeshMode): void {
    this.#sort(camera);
    for (let i = 0; i < this.#entries.length; i++) {
      const { gpu, nearness } = this.#entries[i];
      if (!gpu.draw) continue;
      sorted.draw(mode, nearness);
      gpu.draw(pass);
      this.#gpuScene.encoder.begin(pass, frame);
    }
  }

  destroy(): void {
    for (const { gpu } of this.#entries) gpu.destroy();
  }

  #match(): void {
    const { scene, shared } = this.#gpuScene;
    const old = new Map(this.#entries.map((entry) => [entry.effect, entry]));
    this.#version = scene.effectsVersion;
    this.#entries = scene.effects
      .filter(({ shaders }) => shared.programs.has(shaders))
      .map(
        (effect) =>
          old.get(effect) ?? { effect, gpu: effect.upload(shared, this.#warn), nearness: 0 },
      );
    for (const { effect } of this.#entries) old.delete(effect);
    for (const { gpu } of old.values()) gpu.destroy();
  }

  /** By insertion, since the order hardly changes between frames. */
  #sort({ position, back }: Viewpoint): void {
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      const { centre } = entry.effect;
      entry.nearness = centre ? 0 : Infinity;
      for (let axis = 0; centre && axis < 3; axis++) {
        entry.nearness += (centre[axis] - position[axis]) * back[axis];
      }
      let at = i;
      for (; at > 0 && entries[at - 1].nearness > entry.nearness; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }
}
