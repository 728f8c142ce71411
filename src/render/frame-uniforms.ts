import type { Cascades } from './cascades.ts';
import { type Light, writeDirection, writeRadiance } from './light.ts';
import type { RenderScene } from './scene.ts';
import type { View } from './view.ts';

export const maxSuns = 8;

// The members of the `Frame` struct, in floats.
const VIEW_PROJECTION_AT = 0;
const EYE_AT = 16;
const ORTHOGRAPHIC_AT = 19;
const RIGHT_AT = 20;
const HALF_WIDTH_AT = 23;
const UP_AT = 24;
const HALF_HEIGHT_AT = 27;
const BACK_AT = 28;
const EXPOSURE_AT = 31;
const AMBIENT_AT = 32;
const ENVIRONMENT_INTENSITY_AT = 35;
const FOG_COLOR_AT = 36;
const FOG_NEAR_AT = 39;
const FOG_PER_METRE_AT = 40;
const ENVIRONMENT_IS_IMAGE_AT = 41;
const SEE_THROUGH_AT = 42;
const SUN_COUNT_AT = 43;
const SUNS_AT = 44;
/** A sun is the way to it, and then these. */
const HAS_SHADOWS_AT = 3;
const SUN_COLOR_AT = 4;
const SUN_FLOATS = 8;
const SUN_SPACE_AT = SUNS_AT + maxSuns * SUN_FLOATS;
const CASCADES_AT = SUN_SPACE_AT + 16;
const TIME_AT = CASCADES_AT + 12;

const black = [0, 0, 0];

/** The `Frame` struct of shaders/lib/frame.wgsl. */
export class FrameUniforms {
  readonly data = new Float32Array(TIME_AT + 4);

  setCamera(camera: View, exposure: number): void {
    const { data } = this;
    data.set(camera.viewProjection, VIEW_PROJECTION_AT);
    data.set(camera.position, EYE_AT);
    data[ORTHOGRAPHIC_AT] = camera.orthographic ? 1 : 0;
    data.set(camera.right, RIGHT_AT);
    data[HALF_WIDTH_AT] = camera.halfWidth;
    data.set(camera.up, UP_AT);
    data[HALF_HEIGHT_AT] = camera.halfHeight;
    data.set(camera.back, BACK_AT);
    data[EXPOSURE_AT] = Math.max(exposure, 1e-9);
  }

  setScene({ look, time }: RenderScene, environmentIsImage: boolean): void {
    const { data } = this;
    const { fog, background } = look;
    data[TIME_AT] = time;
    data.set(look.ambient, AMBIENT_AT);
    data[ENVIRONMENT_INTENSITY_AT] = look.environment === 'none' ? 0 : look.environmentIntensity;
    data.set(fog?.color ?? black, FOG_COLOR_AT);
    data[FOG_NEAR_AT] = fog ? fog.near : 0;
    data[FOG_PER_METRE_AT] = fog ? 1 / Math.max(fog.far - fog.near, 1e-4) : 0;
    data[ENVIRONMENT_IS_IMAGE_AT] = environmentIsImage ? 1 : 0;
    data[SEE_THROUGH_AT] = background && background[3] < 1 ? 1 : 0;
  }

  /** `caster` is the one that the cascades belong to. */
  setSuns(
    suns: readonly Light[],
    count: number,
    caster: Light | undefined,
    cascades: Cascades,
  ): void {
    const { data } = this;
    data[SUN_COUNT_AT] = count;
    data.fill(0, SUNS_AT, SUN_SPACE_AT);
    for (let i = 0; i < count; i++) {
      const at = SUNS_AT + i * SUN_FLOATS;
      writeDirection(data, at, suns[i], -1);
      data[at + HAS_SHADOWS_AT] = suns[i] === caster && cascades.count > 0 ? 1 : 0;
      writeRadiance(data, at + SUN_COLOR_AT, suns[i]);
    }
    data.set(cascades.toSunSpace, SUN_SPACE_AT);
    data.set(cascades.windows, CASCADES_AT);
  }
}
