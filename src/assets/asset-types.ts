import { didYouMean } from '../schema/suggest.ts';
import { AssetCache } from './asset-cache.ts';
import { heightmaps, images, models, sceneFiles } from './caches.ts';
import { fetchBytes } from './fetch-bytes.ts';
import type { LoadContext, Loader } from './loader.ts';

interface AssetTypeName {
  /** What `field.asset({ type })` and `assets.load(url, { type })` call it. */
  readonly name: string;
  /** File endings, without the dot, that mean this type where none is named. */
  readonly extensions?: readonly string[];
}

/** A file format, and how to read it. */
export interface AssetTypeOptions<T> extends AssetTypeName {
  /** Turns a file into an asset, which every world on the page then shares. */
  load(bytes: Uint8Array<ArrayBuffer>, context: LoadContext): T | Promise<T>;
}

/** A file format whose code is downloaded alongside the first such file. */
export interface LazyAssetTypeOptions<T> extends AssetTypeName {
  /** Gives the function that turns a file into an asset. */
  importLoader(variant: string): Promise<Loader<T>>;
}

const byName = new Map<string, AssetCache<unknown>>();
const byExtension = new Map<string, AssetCache<unknown>>();

function registerAssetType(
  name: string,
  cache: AssetCache<unknown>,
  extensions: readonly string[] = [],
): void {
  if (byName.has(name)) throw new TypeError(`The asset type "${name}" is already defined.`);
  byName.set(name, cache);
  for (const extension of extensions) byExtension.set(extension.toLowerCase(), cache);
}

/** Teaches the asset manager a file format. */
export function defineAssetType<T>(type: AssetTypeOptions<T> | LazyAssetTypeOptions<T>): void {
  const cache = new AssetCache<unknown>(async (variant) =>
    'load' in type
      ? async (bytes, context) => type.load(bytes, context)
      : type.importLoader(variant),
  );
  registerAssetType(type.name, cache, type.extensions);
}

const rawBytes = new AssetCache<unknown>(async () => async (bytes) => bytes, {
  download: fetchBytes,
});

registerAssetType('bytes', rawBytes);
registerAssetType('scene', sceneFiles);
registerAssetType('heightmap', heightmaps);
registerAssetType('model', models, ['glb', 'gltf']);
registerAssetType('image', images, 'png jpg jpeg webp avif gif svg ktx2 hdr exr'.split(' '));

export function extensionOf(url: string): string {
  return /\.(\w+)$/.exec(url.split(/[?#]/, 1)[0])?.[1].toLowerCase() ?? '';
}

/** The cache of the named type, or else of the file's ending, or else that of plain bytes. */
export function cacheFor(url: string, type?: string): AssetCache<unknown> {
  if (type === undefined) return byExtension.get(extensionOf(url)) ?? rawBytes;
  const cache = byName.get(type);
  if (cache) return cache;
  throw new TypeError(
    `There is no asset type "${type}". ${didYouMean(type, byName.keys())}`.trim(),
  );
}
