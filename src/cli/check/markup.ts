// Goes through a tree of tags, and through the scene files that they name.
import { extensionOf } from '../../assets/asset-types.ts';
import { checkAttribute, checkItem, keptAttributes, type Pointers } from './attributes.ts';
import type { Game } from './game.ts';
import { resolveUrl, urlOfFile } from './links.ts';
import { ModelFile } from './model-file.ts';
import { readSource } from './source.ts';
import { checkStructure } from './structure.ts';
import {
  ancestorsOf,
  type Attribute,
  describeUse,
  everyTag,
  isCustomTag,
  isGameTag,
  isPlaceholder,
  isWithin,
  parseTags,
  type Tag,
  valueOf,
} from './tags.ts';
import { isKnownTag } from './vocabulary.ts';

/** Files that include others many times over would otherwise take for ever. */
const MAX_INCLUDES = 5000;

const isModel = (url: string): boolean => /^gl(b|tf)$/.test(extensionOf(url));

/** Any custom tag may be a feature's, but an application's page has some of its own. */
function holdsGameTags(tags: readonly Tag[]): boolean {
  const isPage = tags.some(({ name }) => name === 'html' || name === 'body');
  return tags.some(isPage ? isGameTag : isCustomTag);
}

class Walk {
  readonly #game: Game;
  readonly #outermost: string;
  readonly #models = new Map<string, ModelFile>();
  #includes = 0;

  constructor(game: Game, outermost: string) {
    this.#game = game;
    this.#outermost = outermost;
  }

  visit(tag: Tag): void {
    const game = this.#game;
    const isIncluded = tag.source.path !== this.#outermost;
    const isInFile = isIncluded || game.isSceneFile;
    const base = isIncluded ? urlOfFile(tag.source.path) : game.base;
    checkStructure(tag, isInFile, game);
    const isKnown = isKnownTag(tag.name, game.scripts);
    if (!isKnown && !(isInFile && isWithin(tag, 'game-hud'))) return;
    if (isKnown && tag.name === 'game-item') checkItem(tag, game);
    const attributes = keptAttributes(tag, isInFile, game);
    for (const attribute of isKnown ? attributes : []) {
      const pointers = checkAttribute(tag, attribute, base, game);
      if (attribute.name === 'src' && isPlaceholder(attribute.value)) game.unread.add(tag);
      for (const reference of pointers?.references ?? [])
        game.references.push({ tag, attribute, reference });
      if (pointers) this.#follow(tag, attribute, pointers, base);
    }
  }

  #follow(tag: Tag, attribute: Attribute, { urls, assetType }: Pointers, base: string): void {
    const { findings, links, scripts, unread, stories } = this.#game;
    const isPoster = tag.name === 'game-world' && attribute.name === 'poster' && attribute.value;
    const holdsTags =
      assetType === 'scene' || (tag.name === 'game-scene' && attribute.name === 'src');
    for (const url of isPoster ? [resolveUrl(valueOf(tag, 'poster'), base)] : urls) {
      const path = links?.require(url, attribute, describeUse(tag, attribute));
      if (!links || !path) {
        if (links) links.hasUnseenAssets = true;
        // A story declares variables.
        if (holdsTags || assetType === 'story') unread.add(tag);
      } else if (isModel(url)) {
        const model = this.#models.get(path) ?? new ModelFile(path);
        this.#models.set(path, model);
        const folder = valueOf(tag, 'texture-folder') || valueOf(tag, 'model-texture-folder');
        model.checkFiles(attribute, links, folder && resolveUrl(folder, base));
        if (tag.name === 'game-model' && attribute.name === 'src') model.checkNames(tag, findings);
      } else if (holdsTags) {
        this.#include(tag, attribute, path);
      } else if (extensionOf(url) === 'ink') {
        stories.set(path, [...(stories.get(path) ?? []), tag]);
      } else if (assetType === 'story') {
        scripts.addMentions(readSource(path).text);
      }
    }
  }

  #include(tag: Tag, attribute: Attribute, path: string): void {
    const { findings, unread } = this.#game;
    const refuse = (cause: string): void => {
      unread.add(tag);
      findings.add(attribute, 'invalid-scene-file', `${describeUse(tag, attribute)}, but ${cause}`);
    };
    if ([tag, ...ancestorsOf(tag)].some(({ source }) => source.path === path)) {
      return refuse('that file includes this one, so they would never end.');
    }
    if (++this.#includes > MAX_INCLUDES) return refuse(`there are over ${MAX_INCLUDES} includes.`);
    const tags = parseTags(readSource(path), findings, tag);
    if (!holdsGameTags([...everyTag(tags)])) return refuse('that file holds no game tags.');
    for (const child of tags) tag.children.push(child);
  }
}

/** Checks each tag by itself, and adds the tags of scene files to the tree. */
export function checkMarkup(roots: readonly Tag[], game: Game): void {
  if (roots.length === 0) return;
  const walk = new Walk(game, roots[0].source.path);
  for (const tag of everyTag(roots)) walk.visit(tag);
}
