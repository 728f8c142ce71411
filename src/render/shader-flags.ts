import type { Geometry } from './geometry.ts';
import type { Material } from './material.ts';

// The flags of shaders/mesh.wgsl and mesh-extended.wgsl, as bits.
export const MAPS = 1;
export const MASK = 2;
export const PHYSICAL = 4;
export const DEFORM = 8;
export const LOCAL = 16;
/** The flags that need the extended shader. */
export const EXTENDED = PHYSICAL | DEFORM | LOCAL;

export function flagNames(flags: number): string[] {
  return ['MAPS', 'MASK', 'PHYSICAL', 'DEFORM', 'LOCAL'].filter((_, bit) => flags & (1 << bit));
}

/** Some flags bring others along, which keeps the number of variants down. */
export function flagsOf(geometry: Geometry, material: Material): number {
  const { specular, clearcoat, sheen, transmission } = material;
  let flags = 0;
  if (clearcoat?.factor || sheen || transmission?.factor || specular?.map || specular?.colorMap) {
    flags |= PHYSICAL | MASK;
  }
  if (material.alphaMode === 'mask' || material.effect) flags |= MASK;
  if (geometry.joints || geometry.morphTargets?.length) flags |= DEFORM;
  const mapped = coreMaps(material).some(Boolean) || material.custom;
  return flags || mapped || geometry.colors || !geometry.normals ? flags | MAPS : 0;
}

/** In the order of their slots. */
export function coreMaps(material: Material): Material['normalMap'][] {
  const { specularGlossiness } = material;
  return [
    material.baseColorMap,
    specularGlossiness ? specularGlossiness.map : material.metallicRoughnessMap,
    material.normalMap,
    material.occlusionMap,
    material.emissiveMap,
  ];
}
