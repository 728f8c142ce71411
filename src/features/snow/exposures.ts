import { vec3 } from 'gl-matrix';
import { setVec4 } from '../../render/arrays.ts';
import { type Light, shines } from '../../render/light.ts';
import { RADIANS } from '../../schema/numbers.ts';
import type { PlacedSurface } from '../terrain/components.ts';
import type { SnowState } from './snow-state.ts';
import { STAMP_FLOATS } from './stamp-log.ts';

/** The dose of 1 lux: at a glance, and once it has stayed for `SOAKING_SECONDS`. */
const FIRST_DOSE = 0.25;
const FULL_DOSE = 0.7;
const SOAKING_SECONDS = 1.5;
const SOAKING_STEPS = 15;
/** shaders/snow-light.wgsl stores no smaller dose. */
const FAINTEST = 0.01;
/** A spot has moved once it has gone this many metres, or turned this many radians. */
const SHIFT = 0.12;
const TURN = 0.02;
/** How many steps its light may fade while a spot still shines there. */
const REFRESH = 6;

/** A spot at its last stamp, in the terrain's space. */
interface Exposure {
  readonly position: vec3;
  readonly direction: vec3;
  /** The scene's time when it came to rest there. */
  since: number;
  /** Its greatest dose, and a sum that changes with its other settings. */
  dose: number;
  look: number;
  faded: number;
}

const stamp = new Float32Array(STAMP_FLOATS);
const position = vec3.create();
const direction = vec3.create();

/** Turns the spot lights over a terrain's snow into stamps. One at rest soon adds no more. */
export class Exposures {
  readonly #last = new WeakMap<Light, Exposure>();
  readonly #field: SnowState & { readonly ground: PlacedSurface };

  constructor(field: SnowState & { readonly ground: PlacedSurface }) {
    this.#field = field;
  }

  expose(light: Light, time: number): void {
    if (light.type !== 'spot' || !shines(light)) return void this.#last.delete(light);
    const { ground, settings, light: log } = this.#field;
    const { position: from, direction: way, color } = light;
    vec3.copy(position, ground.toLocal(from[0], from[1], from[2]));
    vec3.subtract(
      direction,
      ground.toLocal(from[0] + way[0], from[1] + way[1], from[2] + way[2]),
      position,
    );
    vec3.normalize(direction, direction);
    // The shader measures from the ground, and the snow's surface is that much nearer.
    position[1] -= settings.depth;

    let last = this.#last.get(light);
    if (!last) {
      last = {
        position: vec3.create(),
        direction: vec3.create(),
        since: 0,
        dose: 0,
        look: 0,
        faded: 0,
      };
      this.#last.set(light, last);
    }
    const hasMoved =
      vec3.squaredDistance(position, last.position) > SHIFT ** 2 ||
      vec3.squaredDistance(direction, last.direction) > TURN ** 2;
    if (hasMoved) {
      vec3.copy(last.position, position);
      vec3.copy(last.direction, direction);
      last.since = time;
    }
    const steps = Math.floor(Math.min(1, (time - last.since) / SOAKING_SECONDS) * SOAKING_STEPS);
    const dose =
      light.intensity * (FIRST_DOSE + ((FULL_DOSE - FIRST_DOSE) * steps) / SOAKING_STEPS);
    const look =
      color[0] +
      color[1] * 3 +
      color[2] * 7 +
      light.range +
      light.innerAngle * 11 +
      light.outerAngle * 13;
    if (!hasMoved && dose <= last.dose && look === last.look && log.faded < last.faded + REFRESH)
      return;
    last.dose = dose;
    last.look = look;
    last.faded = log.faded;
    this.#add(light, dose);
  }

  /** As shaders/snow-light.wgsl reads it. */
  #add({ color, range, innerAngle, outerAngle }: Light, dose: number): void {
    const { size, light: log } = this.#field;
    const faint = Math.sqrt((dose * Math.max(color[0], color[1], color[2])) / FAINTEST);
    const reach = Math.min(faint, range || Infinity);
    const outer = outerAngle * RADIANS;
    for (let i = 0; i < 2; i++) {
      // The cone reaches furthest along an axis on its side that is nearest to that axis.
      const angle = Math.acos(Math.max(-1, Math.min(1, direction[i * 2])));
      stamp[i] = position[i * 2] + reach * Math.min(0, Math.cos(Math.min(Math.PI, angle + outer)));
      stamp[i + 2] = position[i * 2] + reach * Math.max(0, Math.cos(Math.max(0, angle - outer)));
      if (stamp[i] > size[i * 2] / 2 || stamp[i + 2] < -size[i * 2] / 2) return;
    }
    const scale = 1 / Math.max(Math.cos(innerAngle * RADIANS) - Math.cos(outer), 1e-4);
    setVec4(stamp, 4, position, range > 0 ? range ** -2 : 0);
    setVec4(stamp, 8, direction, -Math.cos(outer) * scale, scale);
    setVec4(stamp, 12, color, 0, dose);
    log.add(stamp);
  }
}
