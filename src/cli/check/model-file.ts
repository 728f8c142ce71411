import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readClipNames, readVariantNames } from '../../assets/gltf/names.ts';
import { isDataUri, placesToLook } from '../../assets/gltf/uris.ts';
import { unknownName } from '../../assets/unknown-name.ts';
import { isFile } from '../files.ts';
import { type Links, urlOfFile } from './links.ts';
import type { Findings, Place } from './source.ts';
import { attributeOf, isPlaceholder, type Tag, valueOf } from './tags.ts';

const GLB_JSON_START = 20;

interface Contents {
  readonly uris: readonly string[];
  readonly names: Readonly<Record<'clip' | 'node' | 'variant', string[]>>;
}

const textsOf = (items: Record<string, unknown>[] = [], key: string): string[] =>
  items.map((item) => (typeof item[key] === 'string' ? item[key] : ''));

/** Undefined if the file is no model, which is for its loader to explain. */
function read(path: string): Contents | undefined {
  try {
    const bytes = readFileSync(path);
    const isBinary = bytes.toString('latin1', 0, 4) === 'glTF';
    const text = isBinary
      ? bytes.subarray(GLB_JSON_START, GLB_JSON_START + bytes.readUInt32LE(12))
      : bytes;
    const json = JSON.parse(new TextDecoder().decode(text));
    const { buffers, images, nodes } = json;
    return {
      uris: [...textsOf(buffers, 'uri'), ...textsOf(images, 'uri')].filter(
        (uri) => uri && !isDataUri(uri),
      ),
      names: {
        clip: readClipNames(json),
        variant: readVariantNames(json),
        node: textsOf(nodes, 'name').filter(Boolean),
      },
    };
  } catch {
    return undefined;
  }
}

/** What a glTF file names: other files, clips, nodes and variants. */
export class ModelFile {
  readonly #path: string;
  readonly #contents: Contents | undefined;
  readonly #searchedFolders = new Set<string>();

  constructor(path: string) {
    this.#path = path;
    this.#contents = read(path);
  }

  /** Looks for its files where the loader would. */
  checkFiles(place: Place, links: Links, textureFolder: string): void {
    if (this.#searchedFolders.has(textureFolder)) return;
    this.#searchedFolders.add(textureFolder);
    const base = urlOfFile(this.#path);
    const mayBeThere = (url: string): boolean => {
      const path = links.pathOf(url);
      return path === undefined || isFile(path);
    };
    for (const uri of this.#contents?.uris.filter((uri) => URL.canParse(uri, base)) ?? []) {
      const urls = placesToLook(uri, base, textureFolder);
      const url = urls.find(mayBeThere) ?? urls[0];
      links.hasUnseenAssets ||= !links.pathOf(url);
      links.require(url, place, `${basename(this.#path)} names "${uri}"`);
    }
  }

  /** Checks what a `<game-model>` and its children ask of it by name. */
  checkNames(model: Tag, findings: Findings): void {
    const require = (kind: keyof Contents['names'], tag: Tag, name: string): void => {
      const [attribute, value] = [attributeOf(tag, name), valueOf(tag, name)];
      const names = this.#contents?.names[kind];
      if (!attribute || !value || !names || isPlaceholder(value)) return;
      if (value === 'false' || names.includes(value) || names.includes(attribute.value)) return;
      const { code, message } = unknownName(kind, value, names);
      findings.add(attribute, code, message);
    };
    require('clip', model, 'animation');
    require('variant', model, 'variant');
    for (const child of model.children) require('node', child, 'attach');
  }
}
