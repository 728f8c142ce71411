import { ShaderError, type Pipeline, type PipelineOptions } from '../pipeline.ts';
import {
  GL,
  blendFactors,
  blendOperations,
  comparisons,
  stencilOperations,
  topologies,
} from './enums.ts';
import type { BindingPlace, GlProgram } from './program.ts';
import type { GlShader } from './shader.ts';
import type { GlState, Setting } from './state.ts';

function rasterSettings(state: GlState, { cull = 'none', frontFace }: PipelineOptions): Setting[] {
  return [
    state.toggle(GL.CULL_FACE, cull !== 'none'),
    state.setting('cullFace', cull === 'front' ? GL.FRONT : GL.BACK),
    // The shaders turn Y over, and the winding with it.
    state.setting('frontFace', frontFace === 'cw' ? GL.CCW : GL.CW),
  ];
}

function colorSettings(state: GlState, { color: target }: PipelineOptions): Setting[] {
  const [red, green, blue, opacity] = [1, 2, 4, 8].map(
    (bit) => !!((target?.writeMask ?? 15) & bit),
  );
  const settings = [
    state.setting('colorMask', red, green, blue, opacity),
    state.toggle(GL.BLEND, !!target?.blend),
  ];
  if (!target?.blend) return settings;
  const { color, alpha } = target.blend;
  return [
    ...settings,
    state.setting(
      'blendEquationSeparate',
      blendOperations[color.operation ?? 'add'],
      blendOperations[alpha.operation ?? 'add'],
    ),
    state.setting(
      'blendFuncSeparate',
      blendFactors[color.srcFactor],
      blendFactors[color.dstFactor],
      blendFactors[alpha.srcFactor],
      blendFactors[alpha.dstFactor],
    ),
  ];
}

function depthSettings(state: GlState, { depth }: PipelineOptions): Setting[] {
  const { compare = 'always', write = false, bias = 0, slopeBias = 0, stencil } = depth ?? {};
  const { failOp = 'keep', depthFailOp = 'keep', passOp = 'keep', writeMask = 255 } = stencil ?? {};
  return [
    state.toggle(GL.DEPTH_TEST, !!depth),
    state.setting('depthFunc', comparisons[compare]),
    state.setting('depthMask', write),
    state.toggle(GL.POLYGON_OFFSET_FILL, bias !== 0 || slopeBias !== 0),
    state.setting('polygonOffset', slopeBias, bias),
    state.toggle(GL.STENCIL_TEST, !!stencil),
    state.setting('stencilMask', writeMask),
    state.setting(
      'stencilOp',
      stencilOperations[failOp],
      stencilOperations[depthFailOp],
      stencilOperations[passOp],
    ),
  ];
}

/** Refuses what WebGPU refuses, where WebGL2 would draw with whatever happens to be bound. */
function checkInputs(program: GlProgram, { bindings, vertexBuffers = [] }: PipelineOptions): void {
  function need(type: string, { group, binding }: BindingPlace): void {
    if (bindings[group]?.[binding]?.type.endsWith(type)) return;
    throw new ShaderError(`The layout has no ${type} at @group(${group}) @binding(${binding}).`);
  }
  for (const block of program.blocks) need('uniform', block);
  for (const texture of program.textures) {
    need('texture', texture);
    if (texture.sampler) need('sampler', texture.sampler);
  }
  const given = vertexBuffers.flatMap(({ attributes }) => attributes.map((each) => each.location));
  const missing = program.attributeLocations.find((location) => !given.includes(location));
  if (missing !== undefined) throw new ShaderError(`No vertex buffer has @location(${missing}).`);
}

export class GlPipeline implements Pipeline {
  readonly options: PipelineOptions;
  readonly mode: GLenum;
  readonly settings: readonly Setting[];
  /** Missing when there is a problem. */
  readonly program: GlProgram | undefined;
  readonly problem: ShaderError | undefined;

  constructor(state: GlState, options: PipelineOptions) {
    this.options = options;
    this.mode = topologies[options.topology ?? 'triangle-list'];
    this.settings = [rasterSettings, colorSettings, depthSettings].flatMap((settingsOf) =>
      settingsOf(state, options),
    );
    try {
      const program = (options.shader as GlShader).program(options.flags);
      checkInputs(program, options);
      this.program = program;
    } catch (error) {
      if (state.gl.isContextLost()) return;
      if (!(error instanceof ShaderError)) throw error;
      this.problem = error;
    }
  }
}
