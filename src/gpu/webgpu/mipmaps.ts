import wgsl from '../../../shaders/mipmap.wgsl?text';
import { preprocess } from '../preprocess.ts';
import type { TextureDimension } from '../resources.ts';
import type { Frame } from './frame.ts';

const flags = { '2d': [], '2d-array': ['ARRAY'], cube: ['CUBE'] };

/** WebGPU cannot make mipmaps, so each level is drawn from the one before. */
export class Mipmapper {
  readonly #frame: Frame;
  readonly #sampler: GPUSampler;
  readonly #pipelines = new Map<string, GPURenderPipeline>();

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#sampler = frame.gpu.createSampler({ minFilter: 'linear', magFilter: 'linear' });
  }

  generate(texture: GPUTexture, dimension: TextureDimension): void {
    const frame = this.#frame;
    // Level 0 may come from a pass that is not submitted yet, and then the order matters.
    const joinsFrame = frame.started;
    const pipeline = this.#pipeline(texture.format, dimension);
    for (let level = 1; level < texture.mipLevelCount; level++) {
      const source = texture.createView({ dimension, baseMipLevel: level - 1, mipLevelCount: 1 });
      const bindings = frame.gpu.createBindGroup({
        layout: pipeline.getBindGroupLayout(0),
        entries: [source, this.#sampler].map((resource, binding) => ({ binding, resource })),
      });
      for (let layer = 0; layer < texture.depthOrArrayLayers; layer++) {
        const view = texture.createView({
          dimension: '2d',
          baseMipLevel: level,
          mipLevelCount: 1,
          baseArrayLayer: layer,
        });
        const pass = frame.encoder.beginRenderPass({
          colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }],
        });
        pass.setPipeline(pipeline);
        pass.setBindGroup(0, bindings);
        pass.draw(3, 1, 0, layer);
        pass.end();
      }
    }
    if (!joinsFrame) frame.submit();
  }

  #pipeline(format: GPUTextureFormat, dimension: TextureDimension): GPURenderPipeline {
    const { gpu } = this.#frame;
    let pipeline = this.#pipelines.get(format + dimension);
    if (!pipeline) {
      const module = gpu.createShaderModule({ code: preprocess(wgsl, flags[dimension]) });
      pipeline = gpu.createRenderPipeline({
        layout: 'auto',
        vertex: { module },
        fragment: { module, targets: [{ format }] },
      });
      this.#pipelines.set(format + dimension, pipeline);
    }
    return pipeline;
  }
}
