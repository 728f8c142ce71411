// The vertex data that shaders/lib/deform.wgsl reads.
import type { Device } from '../gpu/device.ts';
import type { GpuBuffer, Texture } from '../gpu/resources.ts';
import type { Geometry } from './geometry.ts';
import { bufferOf, type Warn } from './gpu-helpers.ts';
import { skinBytes } from './layouts.ts';

/** A geometry that only morphs gets weights of 0. */
export function uploadSkin(device: Device, { positions, joints, weights }: Geometry): GpuBuffer {
  const stride = skinBytes / 4;
  const floats = new Float32Array((positions.length / 3) * stride);
  const shorts = new Uint16Array(floats.buffer);
  for (let i = 0; joints && weights && i < joints.length; i++) {
    const at = (i >> 2) * stride;
    shorts[at * 2 + (i & 3)] = joints[i];
    floats[at + 2 + (i & 3)] = weights[i];
  }
  return bufferOf(device, 'vertex', floats);
}

export function uploadMorphs(device: Device, geometry: Geometry, warn: Warn): Texture | undefined {
  const vertexCount = geometry.positions.length / 3;
  const room = Math.floor(
    (Math.min(device.capabilities.maxTextureSize, 8192) ** 2 - 1) / (vertexCount * 2),
  );
  const { morphTargets = [] } = geometry;
  const targets = morphTargets.slice(0, room);
  if (room < morphTargets.length) {
    warn(
      'too-many-morphs',
      `Only ${room} of a mesh's ${morphTargets.length} morph targets fit on this device.`,
    );
  }
  if (targets.length === 0) return undefined;

  const texels = 1 + targets.length * vertexCount * 2;
  const width = Math.ceil(Math.sqrt(texels));
  const height = Math.ceil(texels / width);
  const data = new Float32Array(width * height * 4);
  data.set([vertexCount, targets.length]);
  targets.forEach(({ positions, normals }, target) => {
    for (let i = 0; i < vertexCount * 3; i++) {
      const at = 4 + (target * vertexCount + Math.floor(i / 3)) * 8 + (i % 3);
      if (positions) data[at] = positions[i];
      if (normals) data[at + 4] = normals[i];
    }
  });
  const texture = device.createTexture({ label: 'morphs', format: 'rgba32float', width, height });
  texture.write({ x: 0, y: 0, width, height }, data);
  return texture;
}
