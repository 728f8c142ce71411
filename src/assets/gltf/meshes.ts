import type { Material } from '../../render/material.ts';
import type { Primitive } from '../model.ts';
import { geometryReader } from './geometry.ts';
import { entry, extension, type Json, list, object } from './json.ts';
import { checkLimit } from './limits.ts';
import type { Materials } from './materials.ts';
import { memo } from './memo.ts';
import { readVariantNames } from './names.ts';
import type { Source } from './source.ts';

export interface Mesh {
  readonly primitives: readonly Primitive[];
  readonly morphTargetCount: number;
  /** One more than the highest joint that moves a vertex; 0 for a mesh with no joints. */
  readonly jointCount: number;
}

/** Loads each mesh once, with its textures and its buffers arriving side by side. */
export function meshLoader(
  json: Json,
  source: Promise<Source>,
  materials: Materials,
): (index: unknown) => Promise<Mesh> {
  const variantNames = readVariantNames(json);
  const readerOf = memo(geometryReader);
  const jointCountOf = memo(
    (joints?: Uint16Array) => joints?.reduce((count, joint) => Math.max(count, joint + 1), 0) ?? 0,
  );

  async function loadPrimitive(primitive: Json): Promise<Primitive[]> {
    const mappings = list(extension(primitive, 'KHR_materials_variants')?.mappings).map(object);
    const used = [primitive, ...mappings].map(({ material }) => material);
    const uvSets = materials.uvSetsFor(used);
    const [geometry, [material, ...mapped]] = await Promise.all([
      source.then((loaded) => readerOf(loaded)(primitive, uvSets)),
      Promise.all(used.map((index) => materials.load(index, uvSets))),
    ]);
    const variants = new Map<string, Material>();
    mappings.forEach((mapping, i) => {
      for (const variant of list(mapping.variants)) {
        const name: string | undefined = variantNames[Number(variant)];
        if (name) variants.set(name, mapped[i]);
      }
    });
    return geometry ? [{ geometry, material, ...(variants.size ? { variants } : {}) }] : [];
  }

  return memo(async (index: unknown) => {
    const given = list(entry(json, 'meshes', index).primitives).map(object);
    const morphTargetCount = given.reduce((most, p) => Math.max(most, list(p.targets).length), 0);
    checkLimit('morph targets in one mesh', morphTargetCount);
    const primitives = (await Promise.all(given.map(loadPrimitive))).flat();
    const jointCount = primitives.reduce(
      (most, { geometry }) => Math.max(most, jointCountOf(geometry.joints)),
      0,
    );
    return { primitives, morphTargetCount, jointCount };
  });
}
