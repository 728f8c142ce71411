// Writes to the texture that `GlState.edit` has chosen.
import { imageBytes, isCompressed, levelSize } from '../formats.ts';
import type { NumberArray, Texture, TextureDimension, TextureRegion } from '../resources.ts';
import { GL } from './enums.ts';
import { glFormats } from './formats.ts';

type Gl = WebGL2RenderingContext;
type Shaped = Texture & { readonly dimension: TextureDimension };

const ARRAY = GL.TEXTURE_2D_ARRAY;

/** For a plain texture or a cube. */
export function imageTarget({ dimension }: Shaped, layer: number): GLenum {
  return dimension === 'cube' ? GL.TEXTURE_CUBE_MAP_POSITIVE_X + layer : GL.TEXTURE_2D;
}

export function uploadImage(gl: Gl, texture: Shaped, image: ImageBitmap, layer: number): void {
  const { channels, type } = glFormats[texture.format];
  if (texture.dimension === '2d-array') {
    gl.texSubImage3D(ARRAY, 0, 0, 0, layer, image.width, image.height, 1, channels, type, image);
  } else {
    gl.texSubImage2D(imageTarget(texture, layer), 0, 0, 0, channels, type, image);
  }
}

function uploadBlocks(gl: Gl, texture: Shaped, region: TextureRegion, blocks: Uint8Array): void {
  const { x, y, level = 0, layer = 0 } = region;
  const { internal } = glFormats[texture.format];
  // A level smaller than a block goes by its true size.
  const width = Math.min(region.width, levelSize(texture.width, level) - x);
  const height = Math.min(region.height, levelSize(texture.height, level) - y);
  if (texture.dimension === '2d-array') {
    gl.compressedTexSubImage3D(ARRAY, level, x, y, layer, width, height, 1, internal, blocks);
  } else {
    const target = imageTarget(texture, layer);
    gl.compressedTexSubImage2D(target, level, x, y, width, height, internal, blocks);
  }
}

export function uploadData(
  gl: Gl,
  texture: Shaped,
  region: TextureRegion,
  data: NumberArray,
  start: number,
): void {
  const { x, y, width, height, level = 0, layer = 0 } = region;
  const { channels, type, array } = glFormats[texture.format];
  const buffer = data.buffer as ArrayBuffer;
  const byteOffset = data.byteOffset + start * data.BYTES_PER_ELEMENT;
  const byteLength = imageBytes(texture.format, width, height);
  if (isCompressed(texture.format)) {
    return uploadBlocks(gl, texture, region, new Uint8Array(buffer, byteOffset, byteLength));
  }
  const fits = data instanceof array;
  const texels = fits ? data : new array(buffer, byteOffset, byteLength / array.BYTES_PER_ELEMENT);
  const first = fits ? start : 0;
  if (texture.dimension === '2d-array') {
    gl.texSubImage3D(ARRAY, level, x, y, layer, width, height, 1, channels, type, texels, first);
  } else {
    const target = imageTarget(texture, layer);
    gl.texSubImage2D(target, level, x, y, width, height, channels, type, texels, first);
  }
}
