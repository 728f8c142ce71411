import type { Capabilities } from '../device.ts';
import { withSrgb } from '../formats.ts';
import type { TextureFormat } from '../resources.ts';
import { GL } from './enums.ts';

type ArrayType = typeof Uint8Array | typeof Uint16Array | typeof Uint32Array | typeof Float32Array;

export interface GlFormat {
  readonly internal: GLenum;
  readonly channels: GLenum;
  readonly type: GLenum;
  /** The only kind of array that WebGL2 takes for `type`. */
  readonly array: ArrayType;
}

function format(
  internal: GLenum,
  channels: GLenum = GL.RGBA,
  type: GLenum = GL.UNSIGNED_BYTE,
  array: ArrayType = Uint8Array,
): GlFormat {
  return { internal, channels, type, array };
}

export const glFormats: Record<TextureFormat, GlFormat> = {
  rgba8unorm: format(GL.RGBA8),
  'rgba8unorm-srgb': format(GL.SRGB8_ALPHA8),
  bgra8unorm: format(GL.RGBA8),
  r8unorm: format(GL.R8, GL.RED),
  rgba16float: format(GL.RGBA16F, GL.RGBA, GL.HALF_FLOAT, Uint16Array),
  rgba32float: format(GL.RGBA32F, GL.RGBA, GL.FLOAT, Float32Array),
  r32float: format(GL.R32F, GL.RED, GL.FLOAT, Float32Array),
  r32uint: format(GL.R32UI, GL.RED_INTEGER, GL.UNSIGNED_INT, Uint32Array),
  rgba32uint: format(GL.RGBA32UI, GL.RGBA_INTEGER, GL.UNSIGNED_INT, Uint32Array),
  depth16unorm: format(GL.DEPTH_COMPONENT16),
  depth32float: format(GL.DEPTH_COMPONENT32F),
  depth24plus: format(GL.DEPTH_COMPONENT24),
  'depth24plus-stencil8': format(GL.DEPTH24_STENCIL8),
  // These constants belong to the extensions below.
  'bc7-rgba-unorm': format(0x8e8c),
  'bc7-rgba-unorm-srgb': format(0x8e8d),
  'astc-4x4-unorm': format(0x93b0),
  'astc-4x4-unorm-srgb': format(0x93d0),
  'etc2-rgba8unorm': format(0x9278),
  'etc2-rgba8unorm-srgb': format(0x9279),
};

const compression = [
  ['EXT_texture_compression_bptc', 'bc7-rgba-unorm'],
  ['WEBGL_compressed_texture_astc', 'astc-4x4-unorm'],
  ['WEBGL_compressed_texture_etc', 'etc2-rgba8unorm'],
] as const;

/** Turns on the extensions that formats need, and tells what came of it. */
export function enableFormats(gl: WebGL2RenderingContext): Capabilities {
  const floatTargets =
    gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
  const hdrFormat = floatTargets ? 'rgba16float' : 'rgba8unorm-srgb';
  const { internal } = glFormats[hdrFormat];
  const samples: Int32Array | null = gl.getInternalformatParameter(
    GL.RENDERBUFFER,
    internal,
    GL.SAMPLES,
  );
  const supported = compression.filter(([extension]) => gl.getExtension(extension));
  return {
    maxTextureSize: Math.min(
      gl.getParameter(GL.MAX_TEXTURE_SIZE),
      gl.getParameter(GL.MAX_RENDERBUFFER_SIZE),
    ),
    hdrFormat,
    hdrMultisample: samples?.includes(4) ?? false,
    compressedFormats: withSrgb(supported.map(([, name]) => name)),
  };
}
