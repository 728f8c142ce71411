import type { Material, Rgb, TextureUse } from '../../render/material.ts';
import { extension, type Json, number, numbers, object } from './json.ts';

/** Gives the texture that a glTF `textureInfo` refers to. */
export type MapOf = (info: unknown) => TextureUse | undefined;

const BLACK: Rgb = [0, 0, 0];
const WHITE: Rgb = [1, 1, 1];
const OPAQUE_WHITE: Material['baseColor'] = [1, 1, 1, 1];

function fraction(owner: Json, key: string, fallback: number): number {
  return Math.min(1, Math.max(0, number(owner, key, fallback)));
}

function readBase(material: Json, mapOf: MapOf): Material {
  const older = extension(material, 'KHR_materials_pbrSpecularGlossiness');
  if (older) {
    const glossiness = fraction(older, 'glossinessFactor', 1);
    return {
      baseColor: numbers(older, 'diffuseFactor', OPAQUE_WHITE),
      baseColorMap: mapOf(older.diffuseTexture),
      metalness: 0,
      roughness: 1 - glossiness,
      specularGlossiness: {
        specular: numbers(older, 'specularFactor', WHITE),
        glossiness,
        map: mapOf(older.specularGlossinessTexture),
      },
    };
  }
  const pbr = object(material.pbrMetallicRoughness);
  return {
    baseColor: numbers(pbr, 'baseColorFactor', OPAQUE_WHITE),
    baseColorMap: mapOf(pbr.baseColorTexture),
    metalness: fraction(pbr, 'metallicFactor', 1),
    roughness: fraction(pbr, 'roughnessFactor', 1),
    metallicRoughnessMap: mapOf(pbr.metallicRoughnessTexture),
  };
}

function readLayers(material: Json, mapOf: MapOf): Partial<Material> {
  const [ior, specular, clearcoat, sheen, transmission, volume] = [
    'ior',
    'specular',
    'clearcoat',
    'sheen',
    'transmission',
    'volume',
  ].map((name) => extension(material, `KHR_materials_${name}`));
  return {
    ior: ior && number(ior, 'ior', 1.5),
    specular: specular && {
      factor: fraction(specular, 'specularFactor', 1),
      color: numbers(specular, 'specularColorFactor', WHITE),
      map: mapOf(specular.specularTexture),
      colorMap: mapOf(specular.specularColorTexture),
    },
    clearcoat: clearcoat && {
      factor: fraction(clearcoat, 'clearcoatFactor', 0),
      roughness: fraction(clearcoat, 'clearcoatRoughnessFactor', 0),
      map: mapOf(clearcoat.clearcoatTexture),
      roughnessMap: mapOf(clearcoat.clearcoatRoughnessTexture),
      normalMap: mapOf(clearcoat.clearcoatNormalTexture),
      normalScale: number(object(clearcoat.clearcoatNormalTexture), 'scale', 1),
    },
    sheen: sheen && {
      color: numbers(sheen, 'sheenColorFactor', BLACK),
      roughness: fraction(sheen, 'sheenRoughnessFactor', 0),
      colorMap: mapOf(sheen.sheenColorTexture),
      roughnessMap: mapOf(sheen.sheenRoughnessTexture),
    },
    transmission: transmission && {
      factor: fraction(transmission, 'transmissionFactor', 0),
      map: mapOf(transmission.transmissionTexture),
      ...(volume && {
        thickness: number(volume, 'thicknessFactor', 0),
        attenuationColor: numbers(volume, 'attenuationColor', WHITE),
        // Left out, it is infinite, which exporters also write as a huge number.
        attenuationDistance:
          Number(volume.attenuationDistance) < 1e30
            ? number(volume, 'attenuationDistance', 0) || undefined
            : undefined,
      }),
    },
  };
}

export function readMaterial(material: Json, mapOf: MapOf): Material {
  const { alphaMode } = material;
  const unlit: Material = {
    ...readBase(material, mapOf),
    alphaMode: alphaMode === 'BLEND' ? 'blend' : alphaMode === 'MASK' ? 'mask' : 'opaque',
    alphaCutoff: number(material, 'alphaCutoff', 0.5),
    doubleSided: material.doubleSided === true,
  };
  if (extension(material, 'KHR_materials_unlit')) return { ...unlit, unlit: true };

  const emissiveMap = mapOf(material.emissiveTexture);
  const boost = object(extension(material, 'KHR_materials_emissive_strength'));
  // Without its texture, the factor alone would make the whole surface glow.
  const strength =
    material.emissiveTexture && !emissiveMap ? 0 : number(boost, 'emissiveStrength', 1);
  const emissiveFactor = numbers(material, 'emissiveFactor', BLACK).map((part) => part * strength);
  return {
    ...unlit,
    ...readLayers(material, mapOf),
    emissive: numbers({ emissiveFactor }, 'emissiveFactor', BLACK),
    emissiveMap,
    normalMap: mapOf(material.normalTexture),
    normalScale: number(object(material.normalTexture), 'scale', 1),
    occlusionMap: mapOf(material.occlusionTexture),
    occlusionStrength: fraction(object(material.occlusionTexture), 'strength', 1),
  };
}
