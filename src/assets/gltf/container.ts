import { GLBLoader } from '@loaders.gl/gltf';
import { signatureOf } from '../signature.ts';
import { type Json, list, object, quote, Refusal } from './json.ts';
import { checkLimit } from './limits.ts';
import { refuseOtherFormat } from './other-formats.ts';
import type { Bytes } from './source.ts';

export interface Container {
  readonly json: Json;
  /** The binary chunk of a .glb. */
  readonly binary?: Bytes;
}

const knownExtensions = new Set([
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_clearcoat',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_materials_variants',
  'KHR_materials_volume',
  'KHR_mesh_quantization',
  'KHR_meshopt_compression',
  'KHR_texture_basisu',
  'KHR_texture_transform',
]);

function refuseVersion(version: unknown): Refusal {
  const cause = `it needs glTF version ${quote(version)}. Export it as glTF 2.0.`;
  return new Refusal(cause, 'unsupported-version');
}

/** loaders.gl needs a buffer of its own, and padding after the JSON, which some exporters omit. */
function tidyGlb(bytes: Bytes, textEnd: number): ArrayBuffer {
  const padding = signatureOf(bytes.subarray(textEnd + 4)).startsWith('BIN') ? -textEnd & 3 : 0;
  if (!padding && bytes.length === bytes.buffer.byteLength) return bytes.buffer;
  const tidy = new Uint8Array(bytes.length + padding);
  tidy.set(bytes.subarray(0, textEnd));
  tidy.set(bytes.subarray(textEnd), textEnd + padding);
  return tidy.buffer;
}

function parseGlb(bytes: Bytes): Container {
  if (bytes.length < 20) throw new Refusal('the file is cut short inside its header.');
  const [, version, length, textLength] = new Uint32Array(bytes.slice(0, 16).buffer);
  if (version !== 2) throw refuseVersion(version);
  const needed = Math.max(length, 20 + textLength);
  if (needed > bytes.length) {
    throw new Refusal(`the file is cut short: it has ${bytes.length} of its ${needed} bytes.`);
  }
  const buffer = tidyGlb(bytes, 20 + textLength);
  const { json, binChunks } = GLBLoader.parseSync(buffer);
  const chunk = binChunks.at(0);
  const binary = chunk && new Uint8Array(buffer, chunk.byteOffset).subarray(0, chunk.byteLength);
  return { json: object(json), binary };
}

function parse(bytes: Bytes, url: string): Container {
  const signature = signatureOf(bytes);
  try {
    if (signature.startsWith('glTF')) return parseGlb(bytes);
    // The decoder drops a byte order mark. Windows tools sometimes save UTF-16.
    const decoder = new TextDecoder(signature.startsWith('\xff\xfe') ? 'utf-16le' : 'utf-8');
    if (/^\s*\{/.test(decoder.decode(bytes.subarray(0, 1024)))) {
      return { json: object(JSON.parse(decoder.decode(bytes))) };
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refusal(`its JSON is cut short or corrupt (${error.message}).`);
  }
  throw refuseOtherFormat(signature, url);
}

/** Opens a .gltf or .glb, and refuses one that needs more than we can do. */
export function openContainer(bytes: Bytes, url: string): Container {
  const container = parse(bytes, url);
  const { json } = container;
  const { version, minVersion } = object(json.asset);
  if (version === undefined) {
    throw new Refusal('it has no asset.version, so it is not glTF.', 'unsupported-format');
  }
  if (!/^2(\.|$)/.test(`${version}`)) throw refuseVersion(version);
  if (minVersion && !/^(1\.|2(\.0)*$)/.test(`${minVersion}`)) throw refuseVersion(minVersion);

  const unknown = list(json.extensionsRequired).filter((name) => !knownExtensions.has(`${name}`));
  if (unknown.length) {
    const names = unknown.slice(0, 8).map(quote).join(', ');
    const cause = `it requires the unsupported extension ${names}. Export it without.`;
    throw new Refusal(cause, 'unsupported-extension');
  }
  for (const value of Object.values(json)) checkLimit('entries in one list', list(value).length);
  return container;
}
