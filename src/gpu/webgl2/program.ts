import { ShaderError } from '../pipeline.ts';
import type { GlState } from './state.ts';

export interface BindingPlace {
  readonly group: number;
  readonly binding: number;
}

export interface TexturePlace extends BindingPlace {
  readonly sampler: BindingPlace | undefined;
}

const noFragmentStage = '#version 300 es\nvoid main(){}';

/** A linked variant of a shader. Resources are found by the names that translate.ts gave them. */
export class GlProgram {
  readonly handle: WebGLProgram;
  /** Entry n is bound to uniform buffer point n. */
  readonly blocks: BindingPlace[] = [];
  /** Entry n is bound to texture unit n. */
  readonly textures: TexturePlace[] = [];
  readonly attributeLocations: number[];

  /** Throws a `ShaderError`. */
  constructor(state: GlState, [vertex, fragment = noFragmentStage]: readonly string[]) {
    const { gl } = state;
    this.handle = link(gl, vertex, fragment);
    state.useProgram(this.handle);
    const inputs = vertex.matchAll(/location ?= ?(\d+)\) ?in\b/g);
    this.attributeLocations = Array.from(inputs, (match) => Number(match[1]));
    const glsl = vertex + fragment;
    for (const [name, group, binding] of glsl.matchAll(/\bub_(\d+)_(\d+)_[vf]s/g)) {
      const index = gl.getUniformBlockIndex(this.handle, name);
      if (index === gl.INVALID_INDEX) continue;
      gl.uniformBlockBinding(this.handle, index, this.blocks.length);
      this.blocks.push({ group: Number(group), binding: Number(binding) });
    }
    for (const [, name] of glsl.matchAll(/uniform highp \w+ (at_\w+);/g)) {
      const location = gl.getUniformLocation(this.handle, name);
      if (!location) continue;
      const [group, binding, ...rest] = name.split('_').slice(1, -1).map(Number);
      const sampler = rest.length ? { group: rest[0], binding: rest[1] } : undefined;
      gl.uniform1i(location, this.textures.length);
      this.textures.push({ group, binding, sampler });
    }
  }
}

function link(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  const program = gl.createProgram();
  const shaders = [vertex, fragment].flatMap((source, index) => {
    const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    if (!shader) return [];
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  if (gl.isContextLost()) throw new ShaderError('The WebGL2 context is lost.');
  gl.linkProgram(program);
  const linked = gl.getProgramParameter(program, gl.LINK_STATUS) as boolean;
  const logs = linked ? [] : shaders.map((shader) => gl.getShaderInfoLog(shader));
  for (const shader of shaders) gl.deleteShader(shader);
  if (linked) return program;
  const log = logs.join('').trim() || gl.getProgramInfoLog(program);
  gl.deleteProgram(program);
  throw new ShaderError(`WebGL2 refused the translated shader: ${log}`);
}
