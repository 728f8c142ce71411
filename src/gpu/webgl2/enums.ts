// WebGPU's names as WebGL2's constants. This module loads only where WebGL2 exists.
import type { BlendEquation, BlendFactor, StencilOperation, Topology } from '../pipeline.ts';
import type { Comparison, TextureDimension, Wrap } from '../resources.ts';

export const GL = WebGL2RenderingContext;

export const comparisons: Record<Comparison, GLenum> = {
  never: GL.NEVER,
  less: GL.LESS,
  equal: GL.EQUAL,
  'less-equal': GL.LEQUAL,
  greater: GL.GREATER,
  'not-equal': GL.NOTEQUAL,
  'greater-equal': GL.GEQUAL,
  always: GL.ALWAYS,
};

export const blendFactors: Record<BlendFactor, GLenum> = {
  zero: GL.ZERO,
  one: GL.ONE,
  src: GL.SRC_COLOR,
  dst: GL.DST_COLOR,
  'src-alpha': GL.SRC_ALPHA,
  'dst-alpha': GL.DST_ALPHA,
  'one-minus-src': GL.ONE_MINUS_SRC_COLOR,
  'one-minus-dst': GL.ONE_MINUS_DST_COLOR,
  'one-minus-src-alpha': GL.ONE_MINUS_SRC_ALPHA,
  'one-minus-dst-alpha': GL.ONE_MINUS_DST_ALPHA,
};

export const blendOperations: Record<NonNullable<BlendEquation['operation']>, GLenum> = {
  add: GL.FUNC_ADD,
  subtract: GL.FUNC_SUBTRACT,
  'reverse-subtract': GL.FUNC_REVERSE_SUBTRACT,
  min: GL.MIN,
  max: GL.MAX,
};

export const stencilOperations: Record<StencilOperation, GLenum> = {
  keep: GL.KEEP,
  zero: GL.ZERO,
  replace: GL.REPLACE,
  invert: GL.INVERT,
  'increment-clamp': GL.INCR,
  'decrement-clamp': GL.DECR,
  'increment-wrap': GL.INCR_WRAP,
  'decrement-wrap': GL.DECR_WRAP,
};

export const topologies: Record<Topology, GLenum> = {
  'triangle-list': GL.TRIANGLES,
  'line-list': GL.LINES,
  'point-list': GL.POINTS,
};

export const wraps: Record<Wrap, GLenum> = {
  repeat: GL.REPEAT,
  'clamp-to-edge': GL.CLAMP_TO_EDGE,
  'mirror-repeat': GL.MIRRORED_REPEAT,
};

export const textureTargets: Record<TextureDimension, GLenum> = {
  '2d': GL.TEXTURE_2D,
  '2d-array': GL.TEXTURE_2D_ARRAY,
  cube: GL.TEXTURE_CUBE_MAP,
};
