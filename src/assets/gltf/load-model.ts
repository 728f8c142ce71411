import { AssetError, type LoadContext, type Loader } from '../loader.ts';
import type { Model } from '../model.ts';
import { asAssetError } from '../signature.ts';
import { loadSource } from './buffers.ts';
import { readClips } from './clips.ts';
import { openContainer } from './container.ts';
import { isGiven, list, object, Refusal } from './json.ts';
import { materialLoader } from './materials.ts';
import { memo } from './memo.ts';
import { meshLoader } from './meshes.ts';
import { readVariantNames } from './names.ts';
import { readNodes } from './nodes.ts';
import type { Bytes } from './source.ts';
import { textureLoader } from './textures.ts';
import { readTree } from './tree.ts';

export interface ModelOptions {
  /** Where else to look for textures, by file name. Relative to the model, unless absolute. */
  readonly textureFolder?: string;
}

function explain(error: unknown, url: string): AssetError {
  if (error instanceof Refusal) return new AssetError(error.code, url, error.message);
  return asAssetError(error, 'corrupt-model', url, 'the file is corrupt');
}

async function readModel(
  bytes: Bytes,
  context: LoadContext,
  options: ModelOptions,
): Promise<Model> {
  const container = openContainer(bytes, context.url);
  const { json } = container;
  const tree = readTree(json);

  const textureFailures = new Set<unknown>();
  const source = loadSource(container, bytes.length, context);
  const leftOut = (error: unknown): void => void textureFailures.add(error);
  const textures = textureLoader({ ...options, json, source, context, leftOut });
  const loadMesh = meshLoader(json, source, materialLoader(json, textures));
  const used = [...new Set(list(json.nodes).map((node) => object(node).mesh))].filter(isGiven);
  const [loaded, meshes] = await Promise.all([
    source,
    Promise.all(used.map(async (index) => [index, await loadMesh(index)] as const)),
  ]);
  context.signal.throwIfAborted();

  const nodes = readNodes(loaded, tree, new Map(meshes));
  const clips = readClips(loaded, nodes);
  // Only now, since a model that is refused should raise just the one error.
  for (const failure of textureFailures) context.report(explain(failure, context.url));
  const { scenes, defaultScene } = tree;
  return { nodes, scenes, defaultScene, clips, variants: readVariantNames(json) };
}

/** Equal options give the same loader, so that a cache can tell what it has loaded already. */
export const modelLoader: (options: ModelOptions) => Loader<Model> = memo(
  ({ textureFolder }: ModelOptions): Loader<Model> =>
    async (bytes, context) => {
      try {
        return await readModel(bytes, context, { textureFolder });
      } catch (error) {
        context.signal.throwIfAborted();
        throw explain(error, context.url);
      }
    },
  ({ textureFolder }) => textureFolder || '',
);

/** Turns a .gltf or .glb file into checked data. */
export const loadModel: Loader<Model> = modelLoader({});
