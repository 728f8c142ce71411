import { vec3 } from 'gl-matrix';
import type { SceneTime } from '../../core.ts';
import { RADIANS } from '../../math/index.ts';
import { type Light, shines } from '../../render.ts';
import type { PlacedSurface } from '../terrain/components.ts';
import type { SnowState } from './snow-state.ts';
import { A_AT, B_AT, C_AT, STAMP_FLOATS } from './stamp-log.ts';

/** The dose of 1 lux: at a glance, and once it has stayed for `SOAKING_SECONDS`. */
const FIRST_DOSE = 0.25;
const FULL_DOSE = 0.7;
const SOAKING_SECONDS = 1.5;
const SOAKING_STEPS = 15;
/** snow-light.wgsl stores no smaller dose. */
const FAINTEST = 0.01;
/** A spot has moved once it has gone this many metres, or turned this many radians. */
const SHIFT = 0.12;
const TURN = 0.02;
/** How many steps its light may fade while a spot still shines there. */
const REFRESH = 6;

/** A spot at its last stamp, in the terrain's space. */
interface Exposure {
  readonly position: Float32Array;
  readonly direction: Float32Array;
  /** The scene's time when it came to rest there. */
  since: number;
  /** Its greatest dose, and a sum that changes with its other settings. */
  dose: number;
  look: number;
  faded: number;
}

const stamp = new Float32Array(STAMP_FLOATS);
const point = new Float64Array(3);
const position = new Float32Array(3);
const direction = new Float32Array(3);

const differ = (a: Float32Array, b: Float32Array, by: number): boolean =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2 > by ** 2;

/** Turns the spot lights over a terrain's snow into stamps. One at rest soon adds no more. */
export class Exposures {
  readonly #last = new WeakMap<Light, Exposure>();
  readonly #field: SnowState & { readonly ground: PlacedSurface };

  constructor(field: SnowState & { readonly ground: PlacedSurface }) {
    this.#field = field;
  }

  expose(light: Light, { elapsed: time }: SceneTime): void {
    if (light.type !== 'spot' || !shines(light)) return void this.#last.delete(light);
    const { light: log } = this.#field;
    const { color } = light;
    this.#locate(light);
    const last = this.#last.get(light) ?? this.#begin(light);
    const hasMoved =
      differ(position, last.position, SHIFT) || differ(direction, last.direction, TURN);
    if (hasMoved) {
      last.position.set(position);
      last.direction.set(direction);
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

  /** Sets `position` and `direction`. */
  #locate({ position: from, direction: way }: Light): void {
    const { ground, settings } = this.#field;
    point.set(from);
    position.set(ground.toLocal(point));
    for (let i = 0; i < 3; i++) point[i] += way[i];
    const tip = ground.toLocal(point);
    for (let i = 0; i < 3; i++) direction[i] = tip[i] - position[i];
    vec3.normalize(direction, direction);
    // The shader measures from the ground, and the snow's surface is that much nearer.
    position[1] -= settings.depth;
  }

  #begin(light: Light): Exposure {
    const exposure = {
      position: new Float32Array(3),
      direction: new Float32Array(3),
      since: 0,
      dose: 0,
      look: 0,
      faded: 0,
    };
    this.#last.set(light, exposure);
    return exposure;
  }

  /** As snow-light.wgsl reads it. */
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
    for (let i = 0; i < 3; i++) {
      stamp[A_AT + i] = position[i];
      stamp[B_AT + i] = direction[i] * scale;
      stamp[C_AT + i] = color[i] * dose;
    }
    stamp[A_AT + 3] = range > 0 ? range ** -2 : 0;
    stamp[B_AT + 3] = -Math.cos(outer) * scale;
    log.add(stamp);
  }
}
