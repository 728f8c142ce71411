import { vec3 } from 'gl-matrix';
import { setVec4 } from './arrays.ts';
import type { Viewpoint } from './camera.ts';
import type { Cascades } from './cascades.ts';
import type { Light } from './light.ts';
import type { Look } from './look.ts';

export const maxSuns = 8;

const sunsAt = 44;
const sunSpaceAt = sunsAt + maxSuns * 8;
const timeAt = sunSpaceAt + 28;
const black = [0, 0, 0];

/** The `Frame` struct of shaders/lib/frame.wgsl. */
export class FrameUniforms {
  readonly data = new Float32Array(timeAt + 4);

  setCamera(camera: Viewpoint, exposure: number): void {
    const { data } = this;
    data.set(camera.viewProjection);
    setVec4(data, 16, camera.position, camera.orthographic ? 1 : 0);
    setVec4(data, 20, camera.right, camera.halfWidth);
    setVec4(data, 24, camera.up, camera.halfHeight);
    setVec4(data, 28, camera.back, Math.max(exposure, 1e-9));
  }

  setTime(seconds: number): void {
    this.data[timeAt] = seconds;
  }

  setLook(look: Look, environmentIsImage: boolean): void {
    const { data } = this;
    const { fog, background } = look;
    setVec4(data, 32, look.ambient, look.environment === 'none' ? 0 : look.environmentIntensity);
    setVec4(data, 36, fog?.color ?? black, fog?.near ?? 0);
    data[40] = fog ? 1 / Math.max(fog.far - fog.near, 1e-4) : 0;
    data[41] = environmentIsImage ? 1 : 0;
    data[42] = background && background[3] < 1 ? 1 : 0;
  }

  /** `caster` is the one that the cascades belong to. */
  setSuns(
    suns: readonly Light[],
    count: number,
    caster: Light | undefined,
    cascades: Cascades,
  ): void {
    const { data } = this;
    data[43] = count;
    data.fill(0, sunsAt, sunSpaceAt);
    for (let i = 0; i < count; i++) {
      const { direction, color, intensity } = suns[i];
      const shadowed = suns[i] === caster && cascades.count > 0;
      setVec4(data, sunsAt + i * 8, direction, shadowed ? 1 : 0, -1 / vec3.length(direction));
      setVec4(data, sunsAt + i * 8 + 4, color, 0, intensity);
    }
    data.set(cascades.toSunSpace, sunSpaceAt);
    data.set(cascades.windows, sunSpaceAt + 16);
  }
}
