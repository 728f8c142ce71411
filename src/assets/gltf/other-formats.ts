import { standInCause } from '../signature.ts';
import { Refusal } from './json.ts';

const EXPORT = 'Export it as glTF 2.0 (.glb), for example from Blender.';
const UNPACK = 'Unpack it and use the .glb or .gltf inside.';

/** A description, its signature, its file name endings and what to do about it. */
const formats: readonly (readonly [string, RegExp, string, string?])[] = [
  ['an FBX file', /^Kaydara FBX|^; FBX/, 'fbx'],
  ['a Blender file', /^BLENDER/, 'blend'],
  ['a USD file', /^PXR-USDC|^#usda|^PK.{28}.*\.usd[ac]?/s, 'usd usda usdc usdz'],
  ['a COLLADA file', /<COLLADA/, 'dae'],
  ['a PLY file', /^ply\s/, 'ply'],
  ['an STL file', /^solid\s/, 'stl'],
  ['an OBJ file', /^(mtllib |v +-?\d)/m, 'obj'],
  ['a bare Draco file', /^DRACO/, 'drc'],
  ['a MagicaVoxel file', /^VOX /, 'vox'],
  ['a 3D program’s own file', /^\xd0\xcf|^\/\/Maya/, '3ds max c4d ma mb skp 3mf abc'],
  ['an image', /^\x89PNG|^\xff\xd8\xff/, 'png jpg jpeg', 'A model is a .glb or .gltf file.'],
  ['an archive', /^PK|^Rar!|^7z\xbc|^.\x8b/s, 'zip rar 7z gz', UNPACK],
];

/** Says what a file that is not glTF seems to be, and what to do. */
export function refuseOtherFormat(signature: string, url: string): Refusal {
  const ending = /\.(\w+)$/.exec(url.split(/[?#]/, 1)[0])?.[1].toLowerCase() ?? '';
  // The name goes first, as .blend and .usdz files look like archives.
  const format =
    formats.find(([, , endings]) => endings.split(' ').includes(ending)) ??
    formats.find(([, pattern]) => pattern.test(signature));
  const cause = format
    ? `it is ${format[0]}, not glTF. ${format[3] ?? EXPORT}`
    : `it is not a glTF file. ${EXPORT}`;
  return new Refusal(standInCause(signature) ?? cause, 'unsupported-format');
}
