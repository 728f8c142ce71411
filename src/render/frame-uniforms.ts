import type { Viewpoint } from './camera.ts';
import type { Cascades } from './cascades.ts';
import { type Light, writeDirection, writeRadiance } from './light.ts';
import type { RenderScene } from './scene.ts';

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
    data.set(camera.position, 16);
    data[19] = camera.orthographic ? 1 : 0;
    data.set(camera.right, 20);
    data[23] = camera.halfWidth;
    data.set(camera.up, 24);
    data[27] = camera.halfHeight;
    data.set(camera.back, 28);
    data[31] = Math.max(exposure, 1e-9);
  }

  setScene({ look, time }: RenderScene, environmentIsImage: boolean): void {
    const { data } = this;
    const { fog, background } = look;
    data[timeAt] = time;
    data.set(look.ambient, 32);
    data[35] = look.environment === 'none' ? 0 : look.environmentIntensity;
    data.set(fog?.color ?? black, 36);
    data[39] = fog ? fog.near : 0;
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
      const at = sunsAt + i * 8;
      writeDirection(data, at, suns[i], -1);
      data[at + 3] = suns[i] === caster && cascades.count > 0 ? 1 : 0;
      writeRadiance(data, at + 4, suns[i]);
    }
    data.set(cascades.toSunSpace, sunSpaceAt);
    data.set(cascades.windows, sunSpaceAt + 16);
  }
}
