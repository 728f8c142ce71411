import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isDataUri, placesToLook } from '../../assets/gltf/uris.ts';
import { isFile } from '../files.ts';
import { type Links, urlOfFile } from './links.ts';
import type { Place } from './source.ts';

const GLB_JSON_START = 20;

/** The buffers and images that a model names. What is wrong inside one is for its loader to say. */
function urisIn(path: string): string[] {
  try {
    const bytes = readFileSync(path);
    const isBinary = bytes.toString('latin1', 0, 4) === 'glTF';
    const json = isBinary
      ? bytes.subarray(GLB_JSON_START, GLB_JSON_START + bytes.readUInt32LE(12))
      : bytes;
    const { buffers = [], images = [] } = JSON.parse(new TextDecoder().decode(json));
    return [...buffers, ...images]
      .map(({ uri }) => uri)
      .filter((uri) => typeof uri === 'string' && !isDataUri(uri));
  } catch {
    return [];
  }
}

/** Looks for the files of a glTF model where its loader would. */
export function checkModelFiles(path: string, place: Place, links: Links, folder?: string): void {
  for (const uri of urisIn(path).filter((uri) => URL.canParse(uri, urlOfFile(path)))) {
    const urls = placesToLook(uri, urlOfFile(path), folder);
    const url =
      urls.find((url) => !links.pathOf(url) || isFile(links.pathOf(url) ?? '')) ?? urls[0];
    links.hasUnseenAssets ||= !links.pathOf(url);
    links.require(url, place, `${basename(path)} names "${uri}"`);
  }
}
