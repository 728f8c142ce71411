// What a model's clips and variants are called in markup, where the file may not say.
import { extension, type Json, list, object, text } from './json.ts';

export function readClipNames(json: Json): string[] {
  const taken = new Set<string>();
  return list(json.animations).map((animation, index) => {
    let name = text(object(animation).name) || `animation_${index}`;
    // Clips are chosen by name, so one that repeats a name could never be played.
    while (taken.has(name)) name += `_${index}`;
    taken.add(name);
    return name;
  });
}

export function readVariantNames(json: Json): string[] {
  const variants = list(extension(json, 'KHR_materials_variants')?.variants);
  return variants.map((variant, i) => text(object(variant).name) || `variant_${i}`);
}
