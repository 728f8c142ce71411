import { Cascades } from './cascades.ts';
import { type FrameUniforms, maxSuns } from './frame-uniforms.ts';
import type { Warn } from './gpu-helpers.ts';
import type { GpuScene } from './gpu-scene.ts';
import { defaultSun, type Light, shines } from './light.ts';
import { ShadowMaps } from './shadow-maps.ts';
import type { View } from './view.ts';

const defaultLights: readonly Light[] = [defaultSun];

/** A scene's directional lights, and the shadows of the first that has any. */
export class Suns {
  readonly shadows: ShadowMaps;
  readonly #gpuScene: GpuScene;
  readonly #warn: Warn;
  readonly #cascades = new Cascades();
  readonly #suns: Light[] = [];

  constructor(gpuScene: GpuScene, warn: Warn) {
    this.#gpuScene = gpuScene;
    this.#warn = warn;
    this.shadows = new ShadowMaps(gpuScene);
  }

  /** Draws the shadow maps that need it, and describes the lights in `uniforms`. */
  update(camera: View, mapSize: number, uniforms: FrameUniforms): void {
    const { lights, instances } = this.#gpuScene.scene;
    const cascades = this.#cascades;
    let count = 0;
    let caster: Light | undefined;
    const list = lights.size > 0 ? lights.list : defaultLights;
    for (let i = 0; i < list.length; i++) {
      const light = list[i];
      if (light.type !== 'directional' || !shines(light)) continue;
      if (count === maxSuns) {
        this.#warn('too-many-lights', `Only the first ${maxSuns} directional lights shine.`);
        break;
      }
      this.#suns[count++] = light;
      if (light.shadows && caster)
        this.#warn('too-many-shadows', 'Only one directional light casts shadows.');
      else if (light.shadows) caster = light;
    }
    if (caster) {
      cascades.fit(caster.direction, camera, instances.extent, mapSize);
      this.shadows.reserve(mapSize, cascades.count);
      for (let i = 0; i < cascades.count; i++) this.shadows.draw(i, cascades.viewProjection(i));
    }
    uniforms.setSuns(this.#suns, count, caster, cascades);
  }
}
