import type { Pass } from '../../gpu/device.ts';
import type { Pipeline } from '../../gpu/pipeline.ts';
import type { Bindings } from '../../gpu/resources.ts';
import type { Draw } from '../draw.ts';
import { materialLayout, morphLayout, vertexLayouts } from '../layouts.ts';
import { DEFORM, flagNames, MAPS, MASK } from '../shader-flags.ts';
import { type PipelineState, ScreenProgram } from './screen-program.ts';

// Bits that pick a pipeline, beside the shader's flags.
const MIRRORED = 64;
const BOTH_SIDES = 128;

/** -1 for what such a program does not draw. */
export function variantOf({ batch, casterMaterial }: Draw): number {
  if (batch.geometry.topology !== 'triangle-list') return -1;
  const sides = batch.material.doubleSided ? BOTH_SIDES : 0;
  return MAPS | (batch.flags & DEFORM) | (casterMaterial ? MASK : 0) | sides;
}

/** Draws the opaque meshes that the camera sees, instanced and posed as in the scene. */
export class MeshProgram extends ScreenProgram {
  readonly #pipelines = new Map<number, Pipeline>();

  override build(): void {
    const { gpuScene } = this.frame;
    for (const key of new Set(gpuScene?.scene.instances.drawKeys)) {
      const draw = gpuScene?.draws[key >> 1];
      if (draw && !draw.sorted && variantOf(draw) >= 0) this.pipeline(variantOf(draw), key & 1);
    }
  }

  protected override trialState(): PipelineState {
    return this.#stateOf(MAPS);
  }

  protected override encode(pass: Pass, bindings: Bindings): void {
    if (!this.frame.gpuScene) return;
    const { opaque, cameraView: view, encoder } = this.frame.gpuScene;
    encoder.begin(pass, bindings);
    for (let i = 0; i < opaque.length * 2; i++) {
      const draw = opaque[i >> 1];
      const key = draw.batch.index * 2 + (i & 1);
      const count = view.countOf(key);
      const variant = variantOf(draw);
      if (count === 0 || variant < 0) continue;
      const pipeline = this.pipeline(variant, i & 1);
      encoder.draw(pipeline, draw.geometry, draw.casterMaterial, view.buffer(key), 0, count);
    }
  }

  protected pipeline(variant: number, mirrored: number): Pipeline {
    const key = variant | (mirrored * MIRRORED);
    let pipeline = this.#pipelines.get(key);
    if (!pipeline) {
      pipeline = this.frame.shared.programs.pipeline(this.source, this.#stateOf(key));
      this.#pipelines.set(key, pipeline);
    }
    return pipeline;
  }

  #stateOf(key: number): PipelineState {
    const { flags = [], bindings, cull } = this.state;
    return {
      ...this.state,
      flags: [...flags, ...flagNames(key)],
      bindings: [bindings[0], morphLayout, ...(key & MASK ? [materialLayout(MAPS)] : [])],
      vertexBuffers: vertexLayouts(key),
      cull: cull ?? (key & BOTH_SIDES ? 'none' : 'back'),
      frontFace: key & MIRRORED ? 'cw' : 'ccw',
    };
  }
}
