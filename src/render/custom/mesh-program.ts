import type { Pass } from '../../gpu/device.ts';
import type { Pipeline, ShaderSource } from '../../gpu/pipeline.ts';
import type { Bindings } from '../../gpu/resources.ts';
import type { Draw } from '../draw.ts';
import { materialLayout, morphLayout, vertexLayouts } from '../layouts.ts';
import { DEFORM, flagNames, MAPS, MASK } from '../shader-flags.ts';
import { ChosenInstances } from './chosen-instances.ts';
import { Edges } from './edges.ts';
import type { PassFrame } from './pass-frame.ts';
import {
  type FieldResources,
  type PipelineState,
  type ProgramSettings,
  ScreenProgram,
} from './screen-program.ts';
import type { MeshProgramOptions } from './types.ts';

// Bits that pick a pipeline, beside the shader's flags.
const MIRRORED = 64;
const BOTH_SIDES = 128;

function variantOf({ batch: { flags, material } }: Draw): number {
  const holes = material.alphaMode === 'mask' ? MASK : 0;
  return MAPS | (flags & DEFORM) | holes | (material.doubleSided ? BOTH_SIDES : 0);
}

/** Draws the meshes that the camera sees, instanced and posed as in the scene. */
export class MeshProgram extends ScreenProgram {
  readonly #pipelines = new Map<number, Pipeline>();
  readonly #drawsSeeThrough: boolean;
  readonly #chosen: ChosenInstances | undefined;
  readonly #edges: Edges | undefined;

  constructor(
    frame: PassFrame,
    fields: FieldResources,
    source: ShaderSource,
    options: ProgramSettings & Omit<MeshProgramOptions, 'wgsl'>,
  ) {
    super(frame, fields, source, options);
    this.#drawsSeeThrough = options.seeThrough ?? false;
    this.#chosen = options.only && new ChosenInstances(frame.device, options.only);
    this.#edges = options.edges ? new Edges(frame.device) : undefined;
  }

  override build(): void {
    const { gpuScene } = this.frame;
    for (const key of new Set(gpuScene?.scene.instances.drawKeys)) {
      const draw = gpuScene?.draws[key >> 1];
      if (draw && this.#takes(draw)) this.#pipeline(variantOf(draw), key & 1);
    }
  }

  override destroy(): void {
    this.#chosen?.destroy();
    this.#edges?.destroy();
  }

  protected override trialState(): PipelineState {
    return this.#stateOf(MAPS);
  }

  protected override encode(pass: Pass, bindings: Bindings): void {
    const { gpuScene } = this.frame;
    if (!gpuScene) return;
    const { opaque, sorted, visible, encoder } = gpuScene;
    const chosen = this.#chosen;
    chosen?.update(gpuScene);
    this.#edges?.keepOnly(gpuScene.draws);
    encoder.begin(pass, bindings);
    for (let i = 0; i < (opaque.length + sorted.length) * 2; i++) {
      const at = i >> 1;
      const mirrored = i & 1;
      const draw = at < opaque.length ? opaque[at] : sorted[at - opaque.length];
      const key = draw.batch.index * 2 + mirrored;
      const count = (chosen ?? visible).countOf(key);
      if (count === 0 || !this.#takes(draw)) continue;
      const variant = variantOf(draw);
      encoder.draw(
        this.#pipeline(variant, mirrored),
        this.#edges?.of(draw) ?? draw.geometry,
        variant & MASK ? draw.casterMaterial : undefined,
        chosen?.buffer ?? visible.buffer(key),
        chosen?.startOf(key) ?? 0,
        count,
      );
    }
  }

  #takes({ batch, sorted }: Draw): boolean {
    return batch.geometry.topology === 'triangle-list' && (this.#drawsSeeThrough || !sorted);
  }

  #pipeline(variant: number, mirrored: number): Pipeline {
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
      topology: this.#edges && 'line-list',
      cull: cull ?? (key & BOTH_SIDES ? 'none' : 'back'),
      frontFace: key & MIRRORED ? 'cw' : 'ccw',
    };
  }
}
