import { AssetError, type Loader } from '../loader.ts';
import { decodeText } from './decode-text.ts';
import { type MarkupTag, parseMarkup } from './parse-markup.ts';

export interface SceneFile {
  /** Those of the file's own `<game-scene>`, if it has one. */
  readonly attributes: MarkupTag['attributes'];
  /** Game tags alone, with whatever wrapped them taken away. */
  readonly tags: readonly MarkupTag[];
}

const INERT_CONTENT = new Set(['template', 'noscript', 'textarea']);

export const loadSceneFile: Loader<SceneFile> = async (bytes, { url }) => {
  let scene: MarkupTag | undefined;

  function gameTagsIn(tags: readonly MarkupTag[]): MarkupTag[] {
    return tags.flatMap((tag) => {
      if (INERT_CONTENT.has(tag.name)) return [];
      const isFirstScene = tag.name === 'game-scene' && !scene;
      if (isFirstScene) scene = tag;
      const children = gameTagsIn(tag.children);
      const isWrapper = isFirstScene || tag.name === 'game-world' || !tag.name.startsWith('game-');
      return isWrapper ? children : [{ ...tag, children }];
    });
  }

  const text = decodeText(bytes);
  const tags = gameTagsIn(parseMarkup(text));
  if (!scene && tags.length === 0) {
    const cause = /<(html|body)\b/i.test(text)
      ? 'it is an HTML page with no game tags. The server may have sent it in place of the file.'
      : 'it holds no game tags.';
    throw new AssetError('invalid-scene-file', url, cause);
  }
  return { attributes: scene?.attributes ?? [], tags };
};
