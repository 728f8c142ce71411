import shadowSource from '../../../shaders/terrain-shadow.wgsl';
import bareSource from '../../../shaders/terrain.wgsl';
import type { Heightmap, StoredOf } from '../../core.ts';
import {
  type BindingLayout,
  BindingSlots,
  countedPer,
  depthFormat,
  type Drawer,
  flagNames,
  frameLayout,
  type GpuBuffer,
  type Image,
  imageLayout,
  makeFinite,
  type MeshMode,
  type Pass,
  type Pipeline,
  setVec4,
  type ShaderSource,
  shadowFormat,
  shadowViewLayout,
  type Shared,
  type Texture,
  type Viewpoint,
  type Warn,
} from '../../render.ts';
import type { Clipmap } from './clipmap.ts';
import type { GpuCover, Terrain, TerrainCover } from './components.ts';
import { findFocus } from './focus.ts';
import type { PlacedGround } from './ground.ts';
import { tileLayouts, Tiles } from './tiles.ts';
import { uploadHeights } from './upload-heights.ts';

/** A terrain as it is to be drawn. It is replaced whenever any of it changes. */
export interface TerrainState {
  readonly ground: PlacedGround;
  readonly clipmap: Clipmap;
  readonly settings: Readonly<StoredOf<typeof Terrain.fields>>;
  readonly image: Image | undefined;
}

const TILING = { wrapU: 'repeat', wrapV: 'repeat', anisotropy: 8 } as const;
/** In metres. Shadow maps leave out the levels whose cells are smaller. */
const LEAST_CASTER_CELL = 0.25;

const layout: BindingLayout = [
  { type: 'uniform' },
  { type: 'texture', sample: 'data' },
  ...imageLayout,
];
const heightsOf = countedPer<Heightmap, Texture>();

export const shadersFor = (cover: TerrainCover | undefined): ShaderSource[] => [
  ...(cover?.shaders ?? [bareSource]),
  shadowSource,
];

/** A terrain on one device. Its heightmap and its cover are fixed. */
export class TerrainDrawer implements Drawer {
  readonly #shared: Shared;
  readonly #warn: Warn;
  readonly #source: { readonly state: TerrainState };
  readonly #cover: TerrainCover | undefined;
  readonly #gpuCover: GpuCover | undefined;
  readonly #heights: Texture;
  readonly #tiles: Tiles;
  readonly #slots: BindingSlots;
  /** The `Terrain` of shaders/lib/clipmap.wgsl. */
  readonly #uniforms = new Float32Array(32);
  readonly #toWorld = this.#uniforms.subarray(0, 16);
  readonly #focus = this.#uniforms.subarray(24, 27);
  readonly #buffer: GpuBuffer;
  /** The focus when the shadow last counted as changed. */
  readonly #casterFocus = new Float32Array(3);
  #casterLevels = 1;
  #laidOutLevels = 0;
  #state: TerrainState;
  #mode: MeshMode | undefined;
  #pipeline: Pipeline | undefined;
  #casterPipeline: Pipeline | undefined;

  constructor(
    shared: Shared,
    warn: Warn,
    source: { readonly state: TerrainState },
    cover: TerrainCover | undefined,
  ) {
    const { device } = shared;
    const { heightmap } = source.state.ground;
    this.#shared = shared;
    this.#warn = warn;
    this.#source = source;
    this.#cover = cover;
    this.#heights = heightsOf(shared).retain(heightmap, () =>
      uploadHeights(device, heightmap, warn),
    );
    this.#gpuCover = cover?.upload(shared, this.#heights);
    this.#tiles = new Tiles(device);
    this.#buffer = device.createBuffer('uniform', this.#uniforms.byteLength);
    this.#slots = new BindingSlots(device, layout);
    this.#slots.set(0, this.#buffer);
    this.#slots.set(1, this.#heights);
    this.#state = this.#take(source.state);
  }

  buildPipelines(mode: MeshMode, shadows: boolean): void {
    this.#pipelineFor(mode);
    if (shadows) this.#pipelineForShadows();
  }

  update(camera: Viewpoint): boolean {
    const old = this.#state;
    const { state } = this.#source;
    if (state !== old) {
      this.#state = this.#take(state);
      if (old.image) this.#shared.releaseImage(old.image, true);
    }
    const { ground, clipmap } = state;
    const focus = this.#focus;
    this.#gpuCover?.update();
    findFocus(focus, camera, ground, clipmap);
    this.#buffer.write(0, makeFinite(this.#uniforms));
    this.#laidOutLevels = 0;
    this.#tiles.begin(ground, this.#cover);

    let drift = 0;
    for (let i = 0; i < 3; i++) drift += Math.abs(focus[i] - this.#casterFocus[i]);
    const hasMorphed = this.#casterLevels > 1 && drift > 2 ** (1 - this.#casterLevels);
    if (hasMorphed) this.#casterFocus.set(focus);
    return hasMorphed || state !== old;
  }

  draw(pass: Pass, mode: MeshMode, camera: Viewpoint): void {
    pass.setPipeline(this.#pipelineFor(mode));
    if (this.#gpuCover) pass.setBindings(2, this.#gpuCover.bindings);
    this.#drawTiles(pass, this.#state.clipmap.levels, camera.viewProjection);
  }

  drawShadow(pass: Pass, viewProjection: Float32Array): void {
    pass.setPipeline(this.#pipelineForShadows());
    this.#drawTiles(pass, this.#casterLevels, viewProjection);
  }

  destroy(): void {
    const { image, ground } = this.#state;
    if (image) this.#shared.releaseImage(image, true);
    heightsOf(this.#shared).release(ground.heightmap);
    for (const each of [this.#gpuCover, this.#tiles, this.#buffer]) each?.destroy();
  }

  #drawTiles(pass: Pass, levels: number, viewProjection: Float32Array): void {
    const { clipmap, ground } = this.#state;
    if (levels !== this.#laidOutLevels) clipmap.layOut(this.#focus, levels);
    this.#laidOutLevels = levels;
    pass.setBindings(1, this.#slots.bindings);
    this.#tiles.draw(pass, clipmap, ground.size, this.#toWorld, viewProjection);
  }

  #take(state: TerrainState): TerrainState {
    const { ground, clipmap, settings, image } = state;
    const shared = this.#shared;
    const uniforms = this.#uniforms;
    for (let i = 0; i < 12; i++) uniforms[i + Math.floor(i / 3)] = ground.toWorld[i];
    uniforms[15] = 1;
    setVec4(uniforms, 16, ground.size, settings.roughness);
    setVec4(uniforms, 20, settings.color, 1);
    uniforms.set([clipmap.x.uvPerCell, clipmap.z.uvPerCell, ...settings.textureRepeat], 28);
    this.#slots.set(2, image ? shared.retainImage(image, true, this.#warn) : shared.white);
    this.#slots.set(3, shared.device.sampler({ ...TILING, ...image?.sampler }));
    const halvings = Math.floor(Math.log2(clipmap.metresPerCell / LEAST_CASTER_CELL));
    this.#casterLevels = Math.max(1, Math.min(clipmap.levels, halvings + 1));
    return state;
  }

  #pipelineFor(mode: MeshMode): Pipeline {
    if (this.#pipeline && mode === this.#mode) return this.#pipeline;
    const { programs, device } = this.#shared;
    const cover = this.#cover;
    this.#mode = mode;
    return (this.#pipeline = programs.pipeline(cover?.shaders[0] ?? bareSource, {
      flags: flagNames(mode.flags),
      bindings: [frameLayout, layout, ...(cover ? [cover.layout] : [])],
      vertexBuffers: tileLayouts,
      samples: mode.samples,
      color: { format: device.capabilities.hdrFormat },
      depth: { format: depthFormat, compare: 'less-equal', write: true },
    }));
  }

  #pipelineForShadows(): Pipeline {
    return (this.#casterPipeline ??= this.#shared.programs.pipeline(shadowSource, {
      bindings: [shadowViewLayout, layout],
      vertexBuffers: tileLayouts,
      depth: { format: shadowFormat, compare: 'less', write: true, slopeBias: 2 },
    }));
  }
}
