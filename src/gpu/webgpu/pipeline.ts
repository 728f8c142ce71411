import { ShaderError, type Pipeline, type PipelineOptions } from '../pipeline.ts';
import type { Binder } from './bindings.ts';
import { scopedError, type Variant, type WebGpuShader } from './shader.ts';

function depthStencil({ depth, topology }: PipelineOptions): GPUDepthStencilState | undefined {
  if (!depth) return undefined;
  // Only triangles may have a bias.
  const biased = !topology || topology === 'triangle-list';
  return {
    format: depth.format,
    depthCompare: depth.compare,
    depthWriteEnabled: depth.write,
    depthBias: biased ? depth.bias : 0,
    depthBiasSlopeScale: biased ? depth.slopeBias : 0,
    stencilFront: depth.stencil,
    stencilBack: depth.stencil,
    stencilReadMask: depth.stencil?.readMask,
    stencilWriteMask: depth.stencil?.writeMask,
  };
}

function describe(
  options: PipelineOptions,
  { module, hasFragment }: Variant,
  layout: GPUPipelineLayout,
): GPURenderPipelineDescriptor {
  const { color, vertexBuffers = [] } = options;
  const buffers = vertexBuffers.map(
    ({ stride, perInstance, attributes }): GPUVertexBufferLayout => ({
      arrayStride: stride,
      stepMode: perInstance ? 'instance' : 'vertex',
      attributes: attributes.map((each) => ({ ...each, shaderLocation: each.location })),
    }),
  );
  const fragment = { module, entryPoint: 'fragmentMain', targets: color ? [color] : [] };
  return {
    label: options.shader.source.name,
    layout,
    vertex: { module, entryPoint: 'vertexMain', buffers },
    fragment: color || hasFragment ? fragment : undefined,
    primitive: { topology: options.topology, cullMode: options.cull, frontFace: options.frontFace },
    depthStencil: depthStencil(options),
    multisample: { count: options.samples },
  };
}

export class WebGpuPipeline implements Pipeline {
  readonly options: PipelineOptions;
  /** Cleared once the pipeline turns out to be invalid, since one use spoils a whole frame. */
  handle: GPURenderPipeline | undefined;
  readonly problem: Promise<ShaderError | undefined>;

  constructor(gpu: GPUDevice, binder: Binder, options: PipelineOptions) {
    this.options = options;
    const variant = (options.shader as WebGpuShader).variant(options.flags);
    let failure: Promise<GPUError | null>;
    gpu.pushErrorScope('validation');
    try {
      const bindGroupLayouts = options.bindings.map((layout) => binder.layout(layout));
      const layout = gpu.createPipelineLayout({ bindGroupLayouts });
      this.handle = gpu.createRenderPipeline(describe(options, variant, layout));
    } finally {
      failure = scopedError(gpu);
    }
    this.problem = failure.then(async (error) => {
      if (!error) return undefined;
      this.handle = undefined;
      return (await variant.problem) ?? new ShaderError(error.message);
    });
  }
}
