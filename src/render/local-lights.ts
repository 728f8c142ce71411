import { mat4 } from 'gl-matrix';
import type { GpuBuffer } from '../gpu/resources.ts';
import { makeFinite } from '../math/arrays.ts';
import { RADIANS } from '../math/numbers.ts';
import { lookAlong, roundUp } from './cascades.ts';
import type { BindingSlots, Warn } from './gpu-helpers.ts';
import type { GpuScene } from './gpu-scene.ts';
import { LIGHT_GRID_BINDING, LIGHTS_BINDING, LOCAL_SHADOWS_BINDING } from './layouts.ts';
import { LightGrid, maxLocalLights, type Sphere } from './light-grid.ts';
import { type Light, shines, writeDirection, writeRadiance } from './light.ts';
import { ShadowMaps } from './shadow-maps.ts';
import type { View } from './view.ts';

/** A spot light takes one map, and a point light six. */
const maxShadowMaps = 32;
/** A light with no range ends where it is this faint, in lux: about one level in a dark picture. */
const faintest = 0.001;
// One light in `lights`. Each vector has a number after it.
const POSITION_AT = 0;
const INVERSE_RANGE_SQUARED_AT = 3;
const COLOR_AT = 4;
const FIRST_MAP_AT = 7;
const DIRECTION_AT = 8;
const TEXEL_WIDTH_AT = 11;
const CONE_SCALE_AT = 12;
const CONE_OFFSET_AT = 13;
const IS_POINT_AT = 14;
const LIGHT_FLOATS = 16;

// What follows the slices in the `LightGrid` struct: the shadow maps' matrices, and then these.
const MATRIX_FLOATS = 16;
const WORD_COUNT_AT = maxShadowMaps * MATRIX_FLOATS;
const DEPTH_SCALE_AT = WORD_COUNT_AT + 1;

const cubeFaces = [0, 1, 2, 3, 4, 5].map((face) =>
  new Float32Array(3).fill(face & 1 ? -1 : 1, face >> 1, (face >> 1) + 1),
);
const toLight = new Float32Array(16);
const projection = new Float32Array(16);
const viewProjection = new Float32Array(16);
/** As far as the light that is being described shines. As an argument, its radius would be garbage. */
const reach: Sphere = { position: new Float32Array(3), radius: 0 };

const isLocal = (light: Light): boolean => light.type !== 'directional' && shines(light);
const mapsFor = ({ type, shadows }: Light): number => (shadows ? (type === 'spot' ? 1 : 6) : 0);

/** How far the farthest corner of a box is from a point. */
function farthestCorner(box: Float32Array, point: Float32Array): number {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    squared += Math.max(point[axis] - box[axis], box[axis + 3] - point[axis], 0) ** 2;
  }
  return Math.sqrt(squared);
}

/** The point and spot lights in view and their shadows, for shaders/lib/local-lights.wgsl. */
export class LocalLights {
  readonly #gpuScene: GpuScene;
  readonly #warn: Warn;
  readonly #shadows: ShadowMaps;
  readonly #grid = new LightGrid();
  readonly #lights = new Float32Array(maxLocalLights * LIGHT_FLOATS);
  readonly #gridTail = new Float32Array(WORD_COUNT_AT + 4);
  readonly #lightBuffer: GpuBuffer;
  readonly #gridBuffer: GpuBuffer;

  constructor(gpuScene: GpuScene, warn: Warn) {
    const { device } = gpuScene.shared;
    this.#gpuScene = gpuScene;
    this.#warn = warn;
    this.#shadows = new ShadowMaps(gpuScene);
    this.#lightBuffer = device.createBuffer('uniform', this.#lights.byteLength);
    this.#gridBuffer = device.createBuffer(
      'uniform',
      this.#grid.slices.byteLength + this.#gridTail.byteLength,
    );
  }

  /** Draws the shadow maps that need it, uploads the lights and puts them in the frame's slots. */
  update(camera: View, sunMapSize: number, exposure: number, slots: BindingSlots): void {
    const { scene } = this.#gpuScene;
    const lights = scene.lights.list;
    const grid = this.#grid;
    let wanted = 0;
    for (let i = 0; i < lights.length; i++) {
      if (lights[i].type !== 'directional') wanted += mapsFor(lights[i]);
    }
    const mapSize = Math.min(1024, wanted > 12 ? sunMapSize / 2 : sunMapSize);
    this.#shadows.reserve(mapSize, Math.min(wanted, maxShadowMaps));
    grid.clear(Math.min(camera.far, farthestCorner(scene.instances.extent, camera.position)));

    let count = 0;
    let layer = 0;
    for (let i = 0; i < lights.length; i++) {
      const light = lights[i];
      if (!isLocal(light)) continue;
      if (count === maxLocalLights) {
        this.#warn('too-many-lights', `Only ${count} point and spot lights in view can shine.`);
        break;
      }
      const { color, intensity, range } = light;
      const power = Math.max(color[0], color[1], color[2]) * intensity * exposure;
      reach.position = light.position;
      reach.radius = range > 0 ? range : Math.sqrt(power / faintest);
      if (!grid.add(count, reach, camera)) continue;
      const maps = mapsFor(light);
      const fits = layer + maps <= maxShadowMaps;
      if (!fits)
        this.#warn(
          'too-many-shadows',
          `The lights in view need over ${maxShadowMaps} shadow maps, so some cast none.`,
        );
      this.#describe(light, count++ * LIGHT_FLOATS, maps > 0 && fits ? layer : -1);
      if (fits) layer += maps;
    }

    this.#gridTail[WORD_COUNT_AT] = Math.ceil(count / 32);
    this.#gridTail[DEPTH_SCALE_AT] = grid.depthScale;
    const floats = count * LIGHT_FLOATS;
    if (count > 0) this.#lightBuffer.write(0, makeFinite(this.#lights, floats), 0, floats);
    this.#gridBuffer.write(0, grid.slices);
    this.#gridBuffer.write(grid.slices.byteLength, makeFinite(this.#gridTail));
    slots.set(LOCAL_SHADOWS_BINDING, this.#shadows.texture);
    slots.set(LIGHTS_BINDING, this.#lightBuffer);
    slots.set(LIGHT_GRID_BINDING, this.#gridBuffer);
  }

  destroy(): void {
    for (const each of [this.#shadows, this.#lightBuffer, this.#gridBuffer]) each.destroy();
  }

  #describe(light: Light, at: number, layer: number): void {
    const data = this.#lights;
    const { position, range } = light;
    const spot = light.type === 'spot';
    const texelWidth = layer < 0 ? 0 : this.#drawShadows(light, layer);
    const outer = Math.cos(light.outerAngle * RADIANS);
    const scale = spot ? 1 / Math.max(Math.cos(light.innerAngle * RADIANS) - outer, 1e-4) : 0;
    data.set(position, at + POSITION_AT);
    data[at + INVERSE_RANGE_SQUARED_AT] = range > 0 ? range ** -2 : 0;
    writeRadiance(data, at + COLOR_AT, light);
    data[at + FIRST_MAP_AT] = layer;
    writeDirection(data, at + DIRECTION_AT, light, 1);
    data[at + TEXEL_WIDTH_AT] = texelWidth;
    data[at + CONE_SCALE_AT] = scale;
    data[at + CONE_OFFSET_AT] = spot ? -outer * scale : 1;
    data[at + IS_POINT_AT] = spot ? 0 : 1;
  }

  /** Returns the width of a texel at 1 m from the light. */
  #drawShadows(light: Light, layer: number): number {
    const spot = light.type === 'spot';
    const size = this.#shadows.texture.width;
    const halfAngle = spot ? Math.max(1, Math.min(light.outerAngle || 0, 75)) : 45;
    // A border keeps the filter inside the map.
    const halfWidth = Math.tan(halfAngle * RADIANS) * (1 + 6 / size);
    const { extent } = this.#gpuScene.scene.instances;
    const far = roundUp(Math.min(reach.radius, farthestCorner(extent, light.position)), 1);
    mat4.perspectiveZO(projection, 2 * Math.atan(halfWidth), 1, Math.min(0.1, far / 200), far);
    for (let face = 0; face < mapsFor(light); face++) {
      lookAlong(toLight, light.position, spot ? light.direction : cubeFaces[face]);
      mat4.multiply(viewProjection, projection, toLight);
      this.#gridTail.set(viewProjection, (layer + face) * MATRIX_FLOATS);
      this.#shadows.draw(layer + face, viewProjection);
    }
    return (halfWidth * 2) / size;
  }
}
