import type { SamplerOptions, Wrap } from '../../gpu/resources.ts';
import type { Image, TextureUse } from '../../render/material.ts';
import { loadImage } from '../images/load-image.ts';
import type { LoadContext } from '../loader.ts';
import { entry, extension, isGiven, type Json, number, numbers, Refusal, text } from './json.ts';
import { memo } from './memo.ts';
import type { Source } from './source.ts';
import { decodeDataUri, firstThatLoads, isDataUri, placesToLook } from './uris.ts';

export interface TextureOptions {
  readonly json: Json;
  readonly source: Promise<Source>;
  readonly context: LoadContext;
  readonly textureFolder?: string;
  /** Takes the reason why a texture is left out. */
  leftOut(error: unknown): void;
}

export type LoadTexture = (index: unknown) => Promise<TextureUse | undefined>;

const NEAREST = 9728;
const LINEAR = 9729;
const NEAREST_MIPMAP_NEAREST = 9984;
const LINEAR_MIPMAP_NEAREST = 9985;
const NEAREST_MIPMAP_LINEAR = 9986;
const wraps = new Map<unknown, Wrap>([
  [33071, 'clamp-to-edge'],
  [33648, 'mirror-repeat'],
]);

function readSampler({ magFilter, minFilter, wrapS, wrapT }: Json): SamplerOptions {
  const minIs = (...filters: unknown[]): boolean => filters.includes(minFilter);
  const betweenLevels = minIs(NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST) ? 'nearest' : 'linear';
  return {
    magFilter: magFilter === NEAREST ? 'nearest' : 'linear',
    minFilter: minIs(NEAREST, NEAREST_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR) ? 'nearest' : 'linear',
    mipmapFilter: minIs(NEAREST, LINEAR) ? 'none' : betweenLevels,
    wrapU: wraps.get(wrapS) ?? 'repeat',
    wrapV: wraps.get(wrapT) ?? 'repeat',
  };
}

/** The matrix of KHR_texture_transform: scale, then rotate, then offset. */
export function readUvTransform(transform: Json): number[] {
  const [u, v] = numbers(transform, 'offset', [0, 0]);
  const [width, height] = numbers(transform, 'scale', [1, 1]);
  const angle = number(transform, 'rotation', 0);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos * width, sin * height, u, -sin * width, cos * height, v];
}

/** Loads each texture when first asked. One that fails is left out, and never fails the model. */
export function textureLoader(options: TextureOptions): LoadTexture {
  const { json, context } = options;
  const download = memo(async (url: string) =>
    loadImage(await context.fetchBytes(url), { ...context, url }),
  );
  const imageAt = memo(
    async (index: unknown): Promise<Image> => {
      const image = entry(json, 'images', index);
      const uri = text(image.uri);
      if (uri && !isDataUri(uri)) {
        return firstThatLoads(placesToLook(uri, context.url, options.textureFolder), download);
      }
      if (!uri && !isGiven(image.bufferView)) throw new Refusal(`images[${index}] has no data.`);
      const bytes = uri ? decodeDataUri(uri) : (await options.source).view(image.bufferView);
      const name = text(image.name).slice(0, 80) || `images[${index}]`;
      return loadImage(bytes, { ...context, url: `${context.url}#${name}` });
    },
    (index) => {
      const { uri, bufferView } = entry(json, 'images', index);
      return uri ?? bufferView;
    },
  );
  const samplerOf = memo(readSampler, (sampler) => JSON.stringify(readSampler(sampler)));

  return memo(async (index: unknown) => {
    try {
      const texture = entry(json, 'textures', index);
      const images = ['KHR_texture_basisu', 'EXT_texture_webp', 'EXT_texture_avif']
        .map((name) => extension(texture, name)?.source)
        .concat([texture.source])
        .filter(isGiven);
      if (!images.length) throw new Refusal(`textures[${index}] has no image that we can read.`);
      const sampler = isGiven(texture.sampler) ? entry(json, 'samplers', texture.sampler) : {};
      return { image: await firstThatLoads(images, imageAt), sampler: samplerOf(sampler) };
    } catch (error) {
      options.leftOut(error);
      return undefined;
    }
  });
}
