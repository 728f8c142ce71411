import type { Material, TextureUse } from '../../render/material.ts';
import type { UvSets } from './geometry.ts';
import { entry, extension, isGiven, type Json, object, optionalObject, whole } from './json.ts';
import { readMaterial } from './material.ts';
import { memo } from './memo.ts';
import { type LoadTexture, readUvTransform } from './textures.ts';

export interface Materials {
  /** The UV sets that geometry needs to be drawn with all of these materials. */
  uvSetsFor(indices: readonly unknown[]): UvSets;
  load(index: unknown, uvSets: UvSets): Promise<Material>;
}

function uvSetOf(info: Json): number {
  const transform = object(extension(info, 'KHR_texture_transform'));
  return whole(transform, 'texCoord', whole(info, 'texCoord', 0));
}

/** Loads materials with their textures. Equal materials become one object. */
export function materialLoader(json: Json, loadTexture: LoadTexture): Materials {
  const materialAt = (index: unknown): Json =>
    isGiven(index) && index !== -1 ? entry(json, 'materials', index) : {};

  // A first reading finds the textures, so that all of them load side by side.
  const textureInfosOf = memo((index: unknown) => {
    const infos: Json[] = [];
    readMaterial(materialAt(index), (info) => {
      if (optionalObject(info)) infos.push(object(info));
      return undefined;
    });
    return infos;
  });

  let imageCount = 0;
  const imageNumber = memo<[unknown], number>(() => imageCount++);
  const share = memo(
    (material: Material) => material,
    (material) =>
      JSON.stringify(material, (key, value: unknown) =>
        key === 'image' ? imageNumber(value) : value,
      ),
  );

  async function load(index: unknown, uvSets: UvSets): Promise<Material> {
    const maps = new Map<unknown, TextureUse>();
    await Promise.all(
      textureInfosOf(index).map(async (info) => {
        const texture = await loadTexture(info.index);
        if (!texture) return;
        const transform = extension(info, 'KHR_texture_transform');
        maps.set(info, {
          ...texture,
          uvSet: uvSetOf(info) === uvSets[1] ? 1 : 0,
          transform: transform && readUvTransform(transform),
        });
      }),
    );
    return share(readMaterial(materialAt(index), (info) => maps.get(info)));
  }

  return {
    uvSetsFor(indices) {
      const used = [...new Set(indices.flatMap((index) => textureInfosOf(index).map(uvSetOf)))];
      if (used.every((set) => set < 2)) return [0, 1];
      return [used[0], used.at(1) ?? 0];
    },
    load: memo(load, (index, uvSets) => JSON.stringify([index, uvSets])),
  };
}
