import meshSource from '../../shaders/mesh.wgsl';
import shadowSource from '../../shaders/shadow.wgsl';
import type { Pipeline, PipelineOptions, ShaderSource } from '../gpu/pipeline.ts';
import type { Bindings } from '../gpu/resources.ts';
import { type Batch, hasHoles } from './batches.ts';
import type { Geometry } from './geometry.ts';
import { GpuGeometry } from './gpu-geometry.ts';
import { premultipliedOver, type Warn } from './gpu-helpers.ts';
import { GpuMaterial } from './gpu-material.ts';
import {
  frameLayout,
  materialLayout,
  morphLayout,
  shadowViewLayout,
  vertexLayouts,
} from './layouts.ts';
import type { Material } from './material.ts';
import { refCountedPer } from './ref-counted.ts';
import { DEFORM, EXTENDED, flagNames, MAPS } from './shader-flags.ts';
import { shadowFormat, type SharedResources } from './shared-resources.ts';
import { depthFormat } from './targets.ts';
import type * as Deformation from './gpu-deformation.ts';

/** What the pipelines of all of a frame's meshes have in common. */
export interface MeshMode {
  readonly samples: 1 | 4;
  /** `LOCAL` or 0. */
  readonly flags: number;
  /** Present once it is loaded. */
  readonly extras: (typeof Deformation & { readonly meshSource: ShaderSource }) | undefined;
  /** Gives the draw for a custom material or an effect, unless that is still loading. */
  readonly createDraw?: (batch: Batch, mode: MeshMode) => Draw | undefined;
}

const geometriesOf = refCountedPer<Geometry, GpuGeometry>();
const materialsOf = refCountedPer<Material, GpuMaterial>();

/** A batch on the GPU. */
export class Draw {
  readonly batch: Batch;
  readonly geometry: GpuGeometry;
  material: Bindings;
  /** The data of its material's effect. */
  effect: Bindings | undefined;
  /** Absent for a solid caster. */
  readonly casterMaterial: Bindings | undefined;
  /** Drawn after the opaque ones, from back to front. */
  readonly sorted: boolean;
  /** Seen through itself, so its back faces are drawn before its front faces. */
  readonly backsFirst: boolean;
  readonly #shared: SharedResources;
  #mode: MeshMode;
  #pipelines: (Pipeline | undefined)[] = [];
  #casterPipeline: Pipeline | undefined;

  constructor(shared: SharedResources, batch: Batch, mode: MeshMode, warn: Warn) {
    const { geometry, material, flags } = batch;
    this.batch = batch;
    this.#shared = shared;
    this.#mode = mode;
    this.geometry = geometriesOf(shared).retain(
      geometry,
      () => new GpuGeometry(shared, geometry, mode.extras, warn),
    );
    const gpuMaterial = materialsOf(shared).retain(
      material,
      () => new GpuMaterial(shared, material, warn),
    );
    this.material = gpuMaterial.bindings(flags);
    this.casterMaterial = hasHoles(material) ? gpuMaterial.bindings(MAPS) : undefined;
    const blended = material.alphaMode === 'blend';
    this.sorted = blended || !!material.transmission?.factor;
    const { bounds, topology } = geometry;
    const solid = topology === 'triangle-list' && [0, 1, 2].every((i) => bounds[i] < bounds[i + 3]);
    this.backsFirst = blended && !!material.doubleSided && solid;
  }

  /** `mirrored` is 1 or 0. `backs` asks for the first of the two draws that `backsFirst` needs. */
  pipeline(mode: MeshMode, mirrored: number, backs = false): Pipeline {
    if (mode !== this.#mode) {
      this.#mode = mode;
      this.#pipelines = [];
    }
    return (this.#pipelines[backs ? mirrored + 2 : mirrored] ??= this.#shared.programs.pipeline(
      ...this.describe(mirrored, backs),
    ));
  }

  casterPipeline(): Pipeline {
    if (this.#casterPipeline) return this.#casterPipeline;
    const flags = (this.batch.flags & DEFORM) | (this.casterMaterial ? MAPS : 0);
    return (this.#casterPipeline = this.#shared.programs.pipeline(shadowSource, {
      flags: flagNames(flags),
      bindings: [shadowViewLayout, morphLayout, ...(flags & MAPS ? [materialLayout(MAPS)] : [])],
      vertexBuffers: vertexLayouts(flags),
      depth: { format: shadowFormat, compare: 'less', write: true, slopeBias: 1 },
    }));
  }

  destroy(): void {
    geometriesOf(this.#shared).release(this.batch.geometry);
    materialsOf(this.#shared).release(this.batch.material);
  }

  describe(mirrored: number, backs: boolean): [ShaderSource, Omit<PipelineOptions, 'shader'>] {
    const { geometry, material } = this.batch;
    const { samples, extras } = this.#mode;
    const { device } = this.#shared;
    const flags = this.batch.flags | this.#mode.flags;
    const blended = material.alphaMode === 'blend';
    const bothSides = material.doubleSided && !this.backsFirst;
    return [
      extras && flags & EXTENDED ? extras.meshSource : meshSource,
      {
        flags: flagNames(flags),
        bindings: [frameLayout, morphLayout, materialLayout(flags)],
        vertexBuffers: vertexLayouts(flags),
        topology: geometry.topology,
        cull: bothSides ? 'none' : backs ? 'front' : 'back',
        frontFace: mirrored ? 'cw' : 'ccw',
        samples,
        color: {
          format: device.capabilities.hdrFormat,
          blend: blended ? premultipliedOver : undefined,
        },
        depth: { format: depthFormat, compare: 'less-equal', write: !blended },
      },
    ];
  }
}
