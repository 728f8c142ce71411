import { expect } from 'chai';
import { loadModel } from '../../../src/assets/gltf/load-model.ts';
import { AssetError } from '../../../src/assets/loader.ts';

export const FOLDER = 'https://example.test/models/';

/** A `LoadContext` that finds `files` by their decoded paths, and keeps what it is told. */
export function contextOf({ files = {}, name = 'model.glb', formats = [] } = {}) {
  const context = {
    url: new URL(name, FOLDER).href,
    signal: new AbortController().signal,
    compressedFormats: new Set(formats),
    fetched: [],
    reports: [],
    async fetchBytes(url) {
      context.fetched.push(url);
      const bytes = files[decodeURIComponent(new URL(url).pathname)];
      if (bytes) return bytes;
      throw new AssetError('http-error', url, 'the server answered 404.');
    },
    report: (error) => context.reports.push(error),
  };
  return context;
}

/** Loads a builder's file, which must give no report. */
export async function load(gltf, options) {
  const context = contextOf(options);
  const model = await loadModel(gltf.glb(), context);
  expect(context.reports).to.eql([]);
  return model;
}

export const firstPrimitive = async (gltf) => (await load(gltf)).nodes[0].primitives[0];

export async function failureOf(loading) {
  const error = await loading.then(
    () => expect.fail('It loaded.'),
    (thrown) => thrown,
  );
  expect(error).to.be.instanceOf(AssetError);
  return error;
}

export function expectClose(actual, expected, tolerance = 1e-5) {
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, i) => expect(actual[i], `item ${i}`).to.be.closeTo(value, tolerance));
}

function isFiniteThroughout(value, seen) {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || !value || seen.has(value)) return true;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.every(Number.isFinite);
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.every((part) => isFiniteThroughout(part, seen));
}

const sizes = { normals: 3, tangents: 4, uvs: 2, secondUvs: 2, colors: 4, joints: 4, weights: 4 };
const corners = { 'point-list': 1, 'line-list': 2, 'triangle-list': 3 };

/** Checks what the rest of the engine relies on in any model. */
export function expectSound(model) {
  expect(isFiniteThroughout(model, new Set()), 'all numbers are finite').to.equal(true);
  for (const root of model.scenes[model.defaultScene].roots) {
    expect(model.nodes[root].parent).to.equal(-1);
  }
  model.nodes.forEach((node, index) => {
    for (const child of node.children) expect(model.nodes[child].parent).to.equal(index);
    expect(Math.hypot(...node.rotation)).to.be.closeTo(1, 1e-4);
    for (const { geometry } of node.primitives) {
      const count = geometry.positions.length / 3;
      for (const [name, size] of Object.entries(sizes)) {
        if (geometry[name]) expect(geometry[name].length, name).to.equal(count * size);
      }
      expect((geometry.indices?.length ?? count) % corners[geometry.topology]).to.equal(0);
      expect(geometry.indices?.some((i) => i >= count)).to.not.equal(true);
      expect(geometry.joints?.some((j) => j >= node.skin?.joints.length)).to.not.equal(true);
    }
  });
  for (const { node, path, interpolation, times, values } of model.clips.flatMap(
    (c) => c.channels,
  )) {
    const width = (model.nodes[node][path] ?? model.nodes[node].morphWeights).length;
    expect(values.length).to.equal(times.length * width * (interpolation === 'cubic' ? 3 : 1));
  }
}
