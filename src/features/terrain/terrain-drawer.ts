import type { StoredOf } from '../../core.ts';
import { makeFinite } from '../../math/index.ts';
import type {
  BindingLayout,
  Bindings,
  DrawContext,
  Drawer,
  GpuBuffer,
  Image,
  Pass,
  ScenePipeline,
  ShaderSource,
  Texture,
  View,
} from '../../render.ts';
import type { Clipmap } from './clipmap.ts';
import type { GpuCover, Terrain, TerrainCover } from './components.ts';
import { findFocus } from './focus.ts';
import type { PlacedGround } from './ground.ts';
import { tileLayouts, Tiles } from './tiles.ts';
import { uploadHeights } from './upload-heights.ts';
import shadowSource from './terrain-shadow.wgsl';
import bareSource from './terrain.wgsl';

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

const TERRAIN_GROUP = 1;
const COVER_GROUP = 2;

// The `Terrain` struct of lib/clipmap.wgsl, in floats, after its matrix.
const SIZE_AT = 16;
const ROUGHNESS_AT = 19;
const COLOR_AT = 20;
const FOCUS_AT = 24;
const UV_PER_CELL_AT = 28;
const TEXTURE_REPEAT_AT = 30;
const TERRAIN_FLOATS = 32;

const layout: BindingLayout = [
  { type: 'uniform' },
  { type: 'texture', sample: 'data' },
  { type: 'texture', stage: 'fragment' },
  { type: 'sampler', stage: 'fragment' },
];

export const shadersFor = (cover: TerrainCover | undefined): ShaderSource[] => [
  ...(cover?.shaders ?? [bareSource]),
  shadowSource,
];

/** A terrain on one device. Its heightmap and its cover are fixed. */
export class TerrainDrawer implements Drawer {
  readonly #gpu: DrawContext;
  readonly #source: { readonly state: TerrainState };
  readonly #cover: TerrainCover | undefined;
  readonly #gpuCover: GpuCover | undefined;
  readonly #heights: Texture;
  readonly #tiles: Tiles;
  readonly #uniforms = new Float32Array(TERRAIN_FLOATS);
  readonly #toWorld = this.#uniforms.subarray(0, SIZE_AT);
  readonly #focus = this.#uniforms.subarray(FOCUS_AT, FOCUS_AT + 3);
  readonly #buffer: GpuBuffer;
  readonly #pipeline: ScenePipeline;
  readonly #casterPipeline: ScenePipeline;
  /** The focus when the shadow last counted as changed. */
  readonly #casterFocus = new Float32Array(3);
  #casterLevels = 1;
  #laidOutLevels = 0;
  #state: TerrainState;
  #bindings: Bindings;

  constructor(
    gpu: DrawContext,
    source: { readonly state: TerrainState },
    cover: TerrainCover | undefined,
  ) {
    const { heightmap } = source.state.ground;
    this.#gpu = gpu;
    this.#source = source;
    this.#cover = cover;
    this.#heights = gpu.share(heightmap, () => uploadHeights(gpu, heightmap));
    this.#gpuCover = cover?.upload(gpu, this.#heights);
    this.#tiles = new Tiles(gpu);
    this.#buffer = gpu.buffer('uniform', this.#uniforms);
    this.#pipeline = gpu.scenePipeline(cover?.shaders[0] ?? bareSource, {
      phase: 'opaque',
      bindings: cover ? [layout, cover.layout] : [layout],
      vertexBuffers: tileLayouts,
    });
    this.#casterPipeline = gpu.scenePipeline(shadowSource, {
      phase: 'shadow',
      bindings: [layout],
      vertexBuffers: tileLayouts,
    });
    this.#state = source.state;
    this.#bindings = this.#bind(source.state.image);
    this.#describe(source.state);
  }

  update(view: View): void {
    const { state } = this.#source;
    if (state !== this.#state) this.#change(state);
    const { ground, clipmap } = state;
    const focus = this.#focus;
    this.#gpuCover?.update();
    findFocus(focus, view, ground, clipmap);
    this.#buffer.write(0, makeFinite(this.#uniforms));
    this.#laidOutLevels = 0;
    this.#tiles.begin(ground, this.#cover);

    let drift = 0;
    for (let i = 0; i < 3; i++) drift += Math.abs(focus[i] - this.#casterFocus[i]);
    if (this.#casterLevels > 1 && drift > 2 ** (1 - this.#casterLevels)) {
      this.#casterFocus.set(focus);
      this.#gpu.redrawShadows();
    }
  }

  drawOpaque(pass: Pass, view: View): void {
    this.#pipeline.bind(pass);
    if (this.#gpuCover) pass.setBindings(COVER_GROUP, this.#gpuCover.bindings);
    this.#drawTiles(pass, this.#state.clipmap.levels, view.viewProjection);
  }

  drawShadow(pass: Pass, viewProjection: Float32Array): void {
    this.#casterPipeline.bind(pass);
    this.#drawTiles(pass, this.#casterLevels, viewProjection);
  }

  destroy(): void {
    this.#gpuCover?.destroy();
    this.#tiles.destroy();
  }

  #drawTiles(pass: Pass, levels: number, viewProjection: Float32Array): void {
    const { clipmap, ground } = this.#state;
    if (levels !== this.#laidOutLevels) clipmap.layOut(this.#focus, levels);
    this.#laidOutLevels = levels;
    pass.setBindings(TERRAIN_GROUP, this.#bindings);
    this.#tiles.draw(pass, clipmap, ground.size, this.#toWorld, viewProjection);
  }

  #change(state: TerrainState): void {
    if (state.image !== this.#state.image) {
      this.#bindings = this.#bind(state.image);
      this.#gpu.releaseImage(this.#state.image);
    }
    this.#state = state;
    this.#describe(state);
    this.#gpu.redrawShadows();
  }

  #bind(image: Image | undefined): Bindings {
    const { device } = this.#gpu;
    const texture = this.#gpu.retainImage(image);
    const sampler = device.sampler({ ...TILING, ...image?.sampler });
    return device.createBindings(layout, [this.#buffer, this.#heights, texture, sampler]);
  }

  #describe({ ground, clipmap, settings }: TerrainState): void {
    const uniforms = this.#uniforms;
    for (let i = 0; i < 12; i++) this.#toWorld[i + Math.floor(i / 3)] = ground.toWorld[i];
    this.#toWorld[15] = 1;
    uniforms.set(ground.size, SIZE_AT);
    uniforms[ROUGHNESS_AT] = settings.roughness;
    uniforms.set(settings.color, COLOR_AT);
    uniforms.set([clipmap.x.uvPerCell, clipmap.z.uvPerCell], UV_PER_CELL_AT);
    uniforms.set(settings.textureRepeat, TEXTURE_REPEAT_AT);
    const halvings = Math.floor(Math.log2(clipmap.metresPerCell / LEAST_CASTER_CELL));
    this.#casterLevels = Math.max(1, Math.min(clipmap.levels, halvings + 1));
  }
}
