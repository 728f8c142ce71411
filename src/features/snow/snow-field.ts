import type { DrawContext, Texture } from '../../render.ts';
import type { GpuCover, PlacedSurface, TerrainCover } from '../terrain/components.ts';
import { Exposures } from './exposures.ts';
import { GpuSnow, shaders, snowLayout } from './gpu-snow.ts';
import type { Settings, SnowState } from './snow-state.ts';
import { StampLog } from './stamp-log.ts';
import { Trails } from './trails.ts';

/** In metres. */
const FINEST_TEXEL = 0.05;
/** The banks beside a trail rise above fresh snow. */
const WITH_BANKS = 1.2;

const texelFor = ({ resolution }: Settings, { size }: PlacedSurface): number =>
  Math.max(FINEST_TEXEL, Math.max(size[0], size[2]) / resolution);

const isAbout = (a: number, b: number): boolean => Math.abs(a - b) <= a * 1e-4;

/** The snow on one terrain. */
export class SnowField implements SnowState, TerrainCover {
  readonly shaders = shaders;
  readonly layout = snowLayout;
  readonly texel: number;
  readonly trails = new StampLog(2 ** 16);
  readonly light = new StampLog(2 ** 13);
  readonly pressing = new Trails(this);
  readonly exposures = new Exposures(this);
  settings: Settings;
  ground: PlacedSurface;
  showsOnlyLight = false;
  #shownChanges = 0;

  constructor(settings: Settings, ground: PlacedSurface) {
    this.settings = settings;
    this.ground = ground;
    this.texel = texelFor(settings, ground);
  }

  get size(): readonly number[] {
    return this.ground.size;
  }

  get thickness(): number {
    return this.settings.depth * WITH_BANKS;
  }

  /** Whether its textures still span the terrain as they should. */
  fits(settings: Settings, ground: PlacedSurface): boolean {
    const isSameSize = [0, 2].every((axis) => isAbout(ground.size[axis], this.size[axis]));
    return isSameSize && isAbout(texelFor(settings, ground), this.texel);
  }

  /** Whether it looks different since the last call. */
  takeChanges(): boolean {
    const { trails, light } = this;
    const before = this.#shownChanges;
    this.#shownChanges = trails.count + trails.faded + light.count + light.faded;
    return this.#shownChanges !== before;
  }

  upload(gpu: DrawContext, heights: Texture): GpuCover {
    return new GpuSnow(gpu, this, heights);
  }
}
