import type { BindingLayout } from '../gpu/pipeline.ts';
import type { Bindings, BoundResource, GpuBuffer } from '../gpu/resources.ts';
import { makeFinite } from '../math/arrays.ts';
import { bufferOf, type Warn } from './gpu-helpers.ts';
import { materialLayout } from './layouts.ts';
import type { Material, TextureUse } from './material.ts';
import { coreMaps } from './shader-flags.ts';
import type { SharedResources } from './shared-resources.ts';

const slotCount = 10;
const coreSlots = 5;

/** The `Material` struct of shaders/lib/material.wgsl, up to its maps. */
function factorsOf(material: Material): number[] {
  const {
    specular,
    specularGlossiness: glossy,
    clearcoat,
    sheen,
    transmission,
    alphaMode,
  } = material;
  // glTF writes an infinite index of refraction as 0.
  const ior = material.ior === 0 ? 1e4 : (material.ior ?? 1.5);
  const headOn = ((ior - 1) / (ior + 1)) ** 2;
  const { attenuationColor = [1, 1, 1], attenuationDistance = Infinity } = transmission ?? {};
  return [
    material.baseColor,
    material.emissive ?? [0, 0, 0],
    alphaMode === 'mask' ? (material.alphaCutoff ?? 0.5) : 0,
    glossy?.specular ?? (specular?.color ?? [1, 1, 1]).map((value) => value * headOn),
    specular?.factor ?? 1,
    glossy ? [0, 1 - glossy.glossiness] : [material.metalness, material.roughness],
    [material.normalScale ?? 1, material.occlusionStrength ?? 1],
    [material.unlit, alphaMode === 'blend', glossy].map((on) => (on ? 1 : 0)),
    ior,
    sheen ? [...sheen.color, sheen.roughness] : [0, 0, 0, 1],
    [clearcoat?.factor ?? 0, clearcoat?.roughness ?? 0, clearcoat?.normalScale ?? 1],
    transmission?.factor ?? 0,
    attenuationColor.map((value) => -Math.log(Math.max(value, 1e-6)) / attenuationDistance),
    transmission?.thickness ?? 0,
  ].flat();
}

/** In the order that the shaders number them. Earlier ones get a slot first. */
function mapsOf(material: Material): (TextureUse | undefined)[] {
  const { specular, clearcoat, sheen, transmission } = material;
  return [
    ...coreMaps(material),
    transmission?.map,
    clearcoat?.map,
    sheen?.colorMap,
    clearcoat?.normalMap,
    clearcoat?.roughnessMap,
    specular?.colorMap,
    specular?.map,
    sheen?.roughnessMap,
  ];
}

export class GpuMaterial {
  readonly #shared: SharedResources;
  readonly #uniform: GpuBuffer;
  readonly #resources: BoundResource[];
  readonly #held: { use: TextureUse; srgb: boolean }[] = [];
  readonly #bindings = new Map<BindingLayout, Bindings>();

  constructor(shared: SharedResources, material: Material, warn: Warn) {
    const { device } = shared;
    this.#shared = shared;
    const slots: BoundResource[][] = Array(slotCount).fill([shared.white, device.sampler({})]);
    const colorMaps = [0, 4, 7, 10, material.specularGlossiness && 1];
    let nextSlot = coreSlots;
    const rows = mapsOf(material).flatMap((use, map) => {
      const slot = map < coreSlots || !use ? map : nextSlot++;
      if (use && slot >= slotCount) {
        const limit = `A material can have ${slotCount - coreSlots} textures for its extensions`;
        warn('too-many-textures', `${limit}, so ${use.image.label} is left out.`);
      }
      if (!use || slot >= slotCount) return Array<number>(8).fill(0);
      const srgb = colorMaps.includes(map);
      this.#held.push({ use, srgb });
      slots[slot] = [
        shared.retainImage(use.image, srgb, warn),
        device.sampler({ anisotropy: 8, ...use.sampler }),
      ];
      const [a, b, c, d, e, f] = use.transform ?? [1, 0, 0, 0, 1, 0];
      return [a, b, c, use.uvSet ?? 0, d, e, f, slot + 1];
    });
    const data = makeFinite(Float32Array.from([...factorsOf(material), ...rows]));
    this.#uniform = bufferOf(device, 'uniform', data);
    this.#resources = [this.#uniform, ...slots.flat()];
  }

  /** The bindings for a shader with these flags. */
  bindings(flags: number): Bindings {
    const layout = materialLayout(flags);
    const bindings =
      this.#bindings.get(layout) ??
      this.#shared.device.createBindings(layout, this.#resources.slice(0, layout.length));
    this.#bindings.set(layout, bindings);
    return bindings;
  }

  destroy(): void {
    this.#uniform.destroy();
    for (const { use, srgb } of this.#held) this.#shared.releaseImage(use.image, srgb);
  }
}
