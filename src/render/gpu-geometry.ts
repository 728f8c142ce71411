import type { Device, Pass } from '../gpu/device.ts';
import type { Bindings, GpuBuffer, Texture } from '../gpu/resources.ts';
import type { Geometry } from './geometry.ts';
import { bufferOf, type Warn } from './gpu-helpers.ts';
import { morphLayout, SKIN_SLOT, VERTEX_SLOT, vertexBytes } from './layouts.ts';
import type { SharedResources } from './shared-resources.ts';
import type * as Deformation from './gpu-deformation.ts';

// Where each attribute lies in a vertex, in floats or in shorts, as `vertexLayouts` has it in bytes.
const NORMAL_SHORT = 6;
const UVS_FLOAT = 5;
const COLOR_SHORT = 18;
const TANGENT_SHORT = 22;

function packVertices(geometry: Geometry): Float32Array {
  const { positions, normals, uvs, secondUvs = uvs, colors, tangents, topology } = geometry;
  const count = positions.length / 3;
  const floats = new Float32Array((count * vertexBytes) / 4);
  const shorts = new Int16Array(floats.buffer);
  const snorm = (value: number): number => Math.round(Math.max(-1, Math.min(1, value)) * 32767);
  const shading = normals ? 0 : topology === 'triangle-list' ? 1 : -1;
  for (let v = 0; v < count; v++) {
    const at = (v * vertexBytes) / 4;
    for (let i = 0; i < 4; i++) {
      if (i < 3) floats[at + i] = positions[v * 3 + i];
      shorts[at * 2 + NORMAL_SHORT + i] = snorm(i < 3 ? (normals?.[v * 3 + i] ?? 0) : shading);
      floats[at + UVS_FLOAT + i] = (i < 2 ? uvs : secondUvs)?.[v * 2 + (i & 1)] ?? 0;
      shorts[at * 2 + COLOR_SHORT + i] = colors
        ? Math.max(0, Math.min(1, colors[v * 4 + i])) * 65535
        : 65535;
      if (tangents) shorts[at * 2 + TANGENT_SHORT + i] = snorm(tangents[v * 4 + i]);
    }
  }
  return floats;
}

function uploadIndices(device: Device, indices: Uint16Array | Uint32Array): GpuBuffer {
  if (indices.byteLength % 4 === 0) return bufferOf(device, 'index', indices);
  const padded = new Uint16Array(indices.length + 1);
  padded.set(indices);
  return bufferOf(device, 'index', padded);
}

export class GpuGeometry {
  readonly #vertices: GpuBuffer;
  readonly #indices: GpuBuffer | undefined;
  readonly #indexFormat: 'uint16' | 'uint32';
  readonly #count: number;
  readonly #skin: GpuBuffer | undefined;
  readonly #morphs: Texture | undefined;
  readonly morphBindings: Bindings;

  /** A geometry that deforms needs the extras. */
  constructor(
    { device, noMorphs }: SharedResources,
    geometry: Geometry,
    extras: typeof Deformation | undefined,
    warn: Warn,
  ) {
    const { positions, joints, morphTargets } = geometry;
    // WebGL2 always reads the greatest 16-bit index as the end of a strip.
    const widen = geometry.indices instanceof Uint16Array && positions.length > 0xffff * 3;
    const indices = widen ? Uint32Array.from(geometry.indices ?? []) : geometry.indices;
    this.#vertices = bufferOf(device, 'vertex', packVertices(geometry));
    this.#indices = indices && uploadIndices(device, indices);
    this.#indexFormat = indices instanceof Uint32Array ? 'uint32' : 'uint16';
    this.#count = indices?.length ?? positions.length / 3;
    if (joints || morphTargets?.length) {
      this.#skin = extras?.uploadSkin(device, geometry);
      this.#morphs = extras?.uploadMorphs(device, geometry, warn);
    }
    this.morphBindings = this.#morphs
      ? device.createBindings(morphLayout, [this.#morphs])
      : noMorphs;
  }

  bind(pass: Pass): void {
    pass.setVertexBuffer(VERTEX_SLOT, this.#vertices);
    if (this.#skin) pass.setVertexBuffer(SKIN_SLOT, this.#skin);
    if (this.#indices) pass.setIndexBuffer(this.#indices, this.#indexFormat);
  }

  draw(pass: Pass, instanceCount: number): void {
    if (this.#indices) pass.drawIndexed(this.#count, instanceCount);
    else pass.draw(this.#count, instanceCount);
  }

  destroy(): void {
    for (const each of [this.#vertices, this.#indices, this.#skin, this.#morphs]) each?.destroy();
  }
}
