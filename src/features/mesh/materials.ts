import type { Image, Material } from '../../render.ts';

export interface Surface {
  readonly roughness: number;
  readonly metalness: number;
  readonly emissive: readonly [number, number, number];
  readonly unlit: boolean;
  readonly blended: boolean;
  readonly doubleSided: boolean;
  readonly repeat: readonly [number, number];
}

const TILING = { wrapU: 'repeat', wrapV: 'repeat', anisotropy: 8 } as const;

function materialOf(surface: Surface, image: Image | undefined): Material {
  const { roughness, metalness, emissive, unlit, doubleSided, blended, repeat } = surface;
  const transform = [repeat[0], 0, 0, 0, repeat[1], 0];
  return {
    baseColor: [1, 1, 1, 1],
    roughness,
    metalness,
    emissive,
    unlit,
    doubleSided,
    // Masking cuts out the clear parts of a texture, and needs no sorting.
    alphaMode: blended ? 'blend' : image ? 'mask' : 'opaque',
    baseColorMap: image && { image, sampler: { ...TILING, ...image.sampler }, transform },
  };
}

function areAlike(a: Surface, b: Surface): boolean {
  return (
    a.roughness === b.roughness &&
    a.metalness === b.metalness &&
    a.unlit === b.unlit &&
    a.blended === b.blended &&
    a.doubleSided === b.doubleSided &&
    a.emissive.every((part, i) => part === b.emissive[i]) &&
    a.repeat.every((part, i) => part === b.repeat[i])
  );
}

/** Gives equal surfaces the same material, which is what lets them share a draw. */
export class MaterialPool {
  readonly #byKey = new Map<string, Material>();
  readonly #uses = new Map<Material, { key: string; count: number }>();
  readonly #imageIds = new WeakMap<Image, number>();
  #nextImageId = 1;
  /** Neighbours are often alike, and writing numbers as text is slow. */
  #last: { surface: Surface; imageId: number | undefined; key: string } | undefined;

  acquire(surface: Surface, image: Image | undefined): Material {
    const key = this.#keyOf(surface, image);
    const material = this.#byKey.get(key) ?? materialOf(surface, image);
    const use = this.#uses.get(material) ?? { key, count: 0 };
    use.count++;
    this.#byKey.set(key, material);
    this.#uses.set(material, use);
    return material;
  }

  release(material: Material): void {
    const use = this.#uses.get(material);
    if (!use || --use.count > 0) return;
    this.#uses.delete(material);
    this.#byKey.delete(use.key);
  }

  #keyOf(surface: Surface, image: Image | undefined): string {
    if (image && !this.#imageIds.has(image)) this.#imageIds.set(image, this.#nextImageId++);
    const imageId = image ? this.#imageIds.get(image) : 0;
    const last = this.#last;
    if (last && last.imageId === imageId && areAlike(last.surface, surface)) return last.key;
    const key = `${Object.values(surface).join()} ${imageId}`;
    this.#last = { surface, imageId, key };
    return key;
  }
}
