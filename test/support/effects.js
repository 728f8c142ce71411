// What the tests of particles, text, dissolving and scattering share.
import { expect } from 'chai';
import { acquireDevice } from '../../src/gpu/acquire.ts';
import { shapeGeometry } from '../../src/render/shapes.ts';
import { Stage } from '../../src/runtime/stage.ts';
import { GltfBuilder } from './gltf.js';
import { probe } from './probe.js';

export const renderSceneOf = (world) => probe(world, (ecs) => ecs.resources.get(Stage).scene);

/** What `use` gives for the device that the worlds on this back end share. */
export async function withDevice(renderer, use) {
  const lease = await acquireDevice(renderer);
  try {
    return await use(lease.device);
  } finally {
    lease.release();
  }
}

export function loseDevice(renderer) {
  return withDevice(renderer, (device) => {
    device.destroy();
    return device.lost;
  });
}

/** The box around the pixels that pass `test`, with its middle, and how many they are. */
export function extentOf({ width, data }, test) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity, count: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    if (!test(data[i * 4], data[i * 4 + 1], data[i * 4 + 2])) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x + 1);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y + 1);
    box.count++;
  }
  expect(box.count, 'pixels that pass the test').to.be.above(0);
  const size = { width: box.right - box.left, height: box.bottom - box.top };
  return { ...box, ...size, x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
}

/** The URL of an unlit green tree, 4 m tall, of two boxes: a trunk and a crown that is 1 m wide. */
export function treeModel() {
  const gltf = new GltfBuilder();
  const { positions, indices } = shapeGeometry('box');
  const material = gltf.add('materials', {
    pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, 1] },
    extensions: { KHR_materials_unlit: {} },
  });
  const box = {
    attributes: { POSITION: gltf.accessor(positions) },
    indices: gltf.accessor(indices, 'SCALAR'),
    material,
  };
  gltf.meshNode(box, { translation: [0, 1, 0], scale: [0.5, 2, 0.5] });
  gltf.meshNode(box, { translation: [0, 3, 0], scale: [1, 2, 1] });
  return gltf.url();
}

/** Every instance with its place, its x axis, and how far it has dissolved. */
export function instancesOf(world) {
  const { batchOf, matrices, traits, copies } = renderSceneOf(world).instances;
  return batchOf.flatMap((batch, id) => {
    if (!batch) return [];
    return {
      copy: copies[id],
      axis: [...matrices.data.subarray(id * 12, id * 12 + 3)],
      position: [...matrices.data.subarray(id * 12 + 9, id * 12 + 12)],
      dissolved: batch.material.effect?.name === 'dissolve' ? traits.data[id * 8 + 5] : 0,
    };
  });
}
