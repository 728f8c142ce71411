import { cacheFor, extensionOf } from '../../../src/assets/asset-types.ts';
import { importFields } from '../../../src/assets/import-options.ts';
import type { SharedAsset } from '../../../src/assets/shared-asset.ts';
import { kebabCase, messageOf } from '../../../src/schema/text.ts';
import { baseUrlOf, elementOfScene } from './authored.ts';
import type { Editor } from './editor.ts';
import { addTag, insertTag } from './structure.ts';
import { fieldOf } from './tag-fields.ts';
import { decoded, fileNameOf, isDropped, relativeUrl } from './urls.ts';
import { isDefault, storedOf } from './values.ts';

/** The type of the drag data of an asset: its absolute URL. */
export const ASSET_DRAG = 'application/x-game-asset';

const TYPES = ['model', 'image', 'audio', 'scene'] as const;

export interface AssetEntry {
  readonly url: string;
  readonly name: string;
  /** With a slash after each part. */
  readonly folder: string;
  readonly type: string;
  /** Absent for a file that the markup names and the game does not hold now. */
  readonly shared: SharedAsset<unknown> | undefined;
}

function assetTypeOf(url: string): string {
  if (/^html?$/.test(extensionOf(url))) return 'scene';
  if (/^(ogg|mp3|wav|m4a|flac|opus)$/.test(extensionOf(url))) return 'audio';
  const cache = cacheFor(url);
  return (['model', 'image'] as const).find((type) => cacheFor(url, type) === cache) ?? 'file';
}

function folderOf(url: string): string {
  if (isDropped(url)) return 'Dropped/';
  if (/^(data|blob):/.test(url)) return 'Embedded/';
  const path = relativeUrl(url, document.baseURI).split(/[?#]/, 1)[0];
  return decoded(path.replace(/^\w+:\/\/|^\.\//, '').replace(/[^/]*$/, ''));
}

/** The files that a game holds or that its markup names. */
export class AssetCatalog {
  readonly #editor: Editor;
  #named = new Set<string>();
  #namedAt = -1;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  list(): AssetEntry[] {
    const { world, structureVersion } = this.#editor;
    if (this.#namedAt !== structureVersion) this.#named = this.#findNamed();
    this.#namedAt = structureVersion;
    const holds = new Map(world.game.assets.held.map((hold) => [hold.shared.url, hold]));
    const entries = [...new Set([...holds.keys(), ...this.#named])].map((url): AssetEntry => {
      const hold = holds.get(url);
      const type = TYPES.find((name) => hold?.cache === cacheFor(url, name)) ?? assetTypeOf(url);
      return { url, name: fileNameOf(url), folder: folderOf(url), type, shared: hold?.shared };
    });
    return entries.sort((a, b) => a.name.localeCompare(b.name));
  }

  /** The `<game-asset>` that says how a file is imported. */
  importTag(url: string): Element | undefined {
    const tags = [...this.#editor.world.element.querySelectorAll('game-asset[src]')];
    return tags.findLast((tag) => this.#urlsIn(tag, 'src').includes(url));
  }

  /** Writes import options, as attribute text by their key, in one step. */
  applyOptions(url: string, options: ReadonlyMap<string, string | null>): void {
    const editor = this.#editor;
    const { element: world } = editor.world;
    const label = 'Import options';
    const place = { parent: world, before: world.firstChild };
    const src = relativeUrl(url, world.baseURI);
    const tag = this.importTag(url) ?? insertTag(editor, label, 'game-asset', { src }, place);
    for (const [key, field] of Object.entries(importFields)) {
      const text = options.get(key);
      if (text === undefined) continue;
      editor.setAttribute(label, tag, kebabCase(key), isDefault(field, text) ? null : text);
    }
    editor.history.commit();
  }

  /** The URLs of what a drop brings. Files from the desktop are held until the game ends. */
  async take(transfer: DataTransfer | null): Promise<string[]> {
    const url = transfer?.getData(ASSET_DRAG);
    return url ? [url] : this.addFiles([...(transfer?.files ?? [])]);
  }

  async addFiles(files: readonly File[]): Promise<string[]> {
    const editor = this.#editor;
    const urls: string[] = [];
    for (const file of files) {
      try {
        const type = assetTypeOf(file.name);
        const options = type === 'file' ? {} : { type };
        const bytes = await file.arrayBuffer();
        urls.push(editor.world.game.assets.fromBytes(file.name, bytes, options).url);
        editor.say(`${file.name} is only in memory. To keep it, put it beside your page.`);
      } catch (error) {
        editor.say(`Could not read ${file.name}: ${messageOf(error)}`);
      }
    }
    return urls;
  }

  /** Adds the tag that shows or plays a file. */
  place(url: string, position?: string): void {
    const editor = this.#editor;
    const src = relativeUrl(url, document.baseURI);
    const at: Record<string, string> = position ? { position } : {};
    const type = this.list().find((entry) => entry.url === url)?.type ?? assetTypeOf(url);
    const { element, director } = editor.world;
    const place = { parent: elementOfScene(director.current) ?? element, before: null };
    if (type === 'model') addTag(editor, 'game-model', { src, ...at }, place);
    else if (type === 'image') addTag(editor, 'game-mesh', { texture: src, ...at }, place);
    else if (type === 'audio') addTag(editor, 'game-sound', { src, ...at }, place);
    else editor.say(`${fileNameOf(url)} is no model, image or sound. Drop it on a field instead.`);
  }

  #urlsIn(tag: Element, attribute: string): string[] {
    const field = fieldOf(tag, attribute);
    if (!field || (field.item ?? field).kind !== 'asset') return [];
    const urls = [storedOf(field, tag.getAttribute(attribute), baseUrlOf(tag))].flat();
    return urls.filter((url): url is string => typeof url === 'string' && URL.canParse(url));
  }

  #findNamed(): Set<string> {
    const urls = new Set<string>();
    for (const tag of this.#editor.world.element.querySelectorAll('*')) {
      // What runs is held, and so listed already.
      if (Reflect.get(tag, 'entity')) continue;
      for (const name of tag.getAttributeNames()) {
        for (const url of this.#urlsIn(tag, name)) urls.add(url);
      }
    }
    return urls;
  }
}
