import type { SamplerState } from '../base-device.ts';
import type { Sampler } from '../resources.ts';
import { GL, comparisons, wraps } from './enums.ts';

export interface GlSampler extends Sampler {
  readonly handle: WebGLSampler;
}

// By the filter between levels, then by the filter within one.
const filters = {
  none: { nearest: GL.NEAREST, linear: GL.LINEAR },
  nearest: { nearest: GL.NEAREST_MIPMAP_NEAREST, linear: GL.LINEAR_MIPMAP_NEAREST },
  linear: { nearest: GL.NEAREST_MIPMAP_LINEAR, linear: GL.LINEAR_MIPMAP_LINEAR },
};

export function createSampler(gl: WebGL2RenderingContext, options: SamplerState): GlSampler {
  const handle = gl.createSampler();
  const set = (name: GLenum, value: GLenum): void => gl.samplerParameteri(handle, name, value);
  set(GL.TEXTURE_MAG_FILTER, filters.none[options.magFilter]);
  set(GL.TEXTURE_MIN_FILTER, filters[options.mipmapFilter][options.minFilter]);
  set(GL.TEXTURE_WRAP_S, wraps[options.wrapU]);
  set(GL.TEXTURE_WRAP_T, wraps[options.wrapV]);
  if (options.compare) {
    set(GL.TEXTURE_COMPARE_MODE, GL.COMPARE_REF_TO_TEXTURE);
    set(GL.TEXTURE_COMPARE_FUNC, comparisons[options.compare]);
  }
  const anisotropic = options.anisotropy > 1 && gl.getExtension('EXT_texture_filter_anisotropic');
  // Mesa's software renderer can take minutes to filter a surface that is seen edge-on.
  if (anisotropic && !/llvmpipe/.test(gl.getParameter(GL.RENDERER))) {
    const limit: number = gl.getParameter(anisotropic.MAX_TEXTURE_MAX_ANISOTROPY_EXT);
    const anisotropy = Math.min(limit, options.anisotropy);
    gl.samplerParameterf(handle, anisotropic.TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
  }
  return { options, handle };
}
