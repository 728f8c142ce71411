import { expect } from 'chai';
import fc from 'fast-check';
import { loadModel } from '../../../src/assets/gltf/load-model.ts';
import { AssetError } from '../../../src/assets/loader.ts';
import { encode, GltfBuilder, TRIANGLE } from '../../support/gltf.js';
import { contextOf, expectSound, failureOf } from './loading.js';

/** A small model with one of most things. */
function sample() {
  const gltf = new GltfBuilder();
  const POSITION = gltf.accessor(TRIANGLE);
  const four = gltf.accessor(Uint8Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0), 'VEC4');
  const material = gltf.add('materials', {
    pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 1] },
    normalTexture: { index: gltf.texture('gone.png'), texCoord: 0 },
    emissiveFactor: [1e30, 0, 0],
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 2 } },
  });
  const primitive = {
    attributes: { POSITION, NORMAL: POSITION, JOINTS_0: four, WEIGHTS_0: four },
    indices: gltf.accessor(Uint16Array.of(0, 1, 2), 'SCALAR'),
    targets: [{ POSITION }],
    mode: 5,
    material,
  };
  const instancing = { EXT_mesh_gpu_instancing: { attributes: { SCALE: POSITION } } };
  gltf.meshNode(primitive, { skin: 0, children: [1], extensions: instancing });
  gltf.add('nodes', { rotation: [0, 0, 0, 1], scale: [1, 1, 1], camera: 0 });
  gltf.add('nodes', { matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] });
  gltf.add('cameras', { type: 'perspective', perspective: { yfov: 1, znear: 1 } });
  gltf.add('skins', { joints: [1, 2] });
  gltf.add('scenes', { nodes: [0, 2] });
  gltf.clip('Grow', [{ node: 1, path: 'scale', times: [0, 1, 2], values: TRIANGLE }]);
  return gltf;
}

const chain = (length) =>
  Array.from({ length }, (_, i) => ({ children: i + 1 < length ? [i + 1] : [] }));
const unbacked = (count) => ({ type: 'VEC3', componentType: 5126, count });
const meshopt = (more) => ({
  EXT_meshopt_compression: { buffer: 0, byteLength: 9, count: 3, mode: 'ATTRIBUTES', ...more },
});

describe('bad glTF files', () => {
  for (const [cause, damage] of [
    [/version "1.0"/, (json) => (json.asset.version = '1.0')],
    [/version "2.1"/, (json) => (json.asset.minVersion = '2.1')],
    [/extension "VENDOR_x"/, (json) => (json.extensionsRequired = ['VENDOR_x'])],
    [/accessors\[0\] is out of range/, (json) => (json.accessors[0].count = 4)],
    [/"count" holds -1/, (json) => (json.accessors[0].count = -1)],
    [/bufferViews\[0\] ends at byte/, (json) => (json.bufferViews[0].byteLength = 1e9)],
    [/refers to meshes\[7\]/, (json) => (json.nodes[0].mesh = 7)],
    [/index 2 is out of range/, (json) => (json.accessors[0].count = 2)],
    [/cycle/, (json) => (json.nodes[1].children = [0])],
    [/cycle/, (json) => (json.nodes[1].children = [1])],
    [/levels of nested nodes/, (json) => (json.nodes = chain(50_000))],
    [/4000000000 elements/, (json) => (json.accessors[0] = unbacked(4e9))],
    [/unpacks to over 128 MB/, (json) => (json.accessors[0] = unbacked(5e7))],
    [/"scale" holds 1e\+39/, (json) => (json.nodes[1].scale[0] = 1e39)],
    [/positions of a mesh contain NaN/, (_, binary) => binary.fill(255, 0, 4)],
    [/key values.*contain NaN/, (_, binary) => binary.fill(255, -4)],
    [/uses joint 1/, (json) => json.skins[0].joints.pop()],
    [/"Grow" has 6 values/, (json) => (json.accessors.at(-1).count = 2)],
    [/meshopt settings/, (json) => (json.bufferViews[0].extensions = meshopt({ byteStride: 3 }))],
    [/meshopt data/, (json) => (json.bufferViews[0].extensions = meshopt({ byteStride: 12 }))],
    [
      /Draco data cannot be decoded \(Not a Draco/,
      ({ meshes }) =>
        (meshes[0].primitives[0].extensions = { KHR_draco_mesh_compression: { bufferView: 0 } }),
    ],
  ]) {
    it(`are refused with ${cause}`, async () => {
      const gltf = sample();
      damage(gltf.json, gltf.binary);
      const context = contextOf();
      expect((await failureOf(loadModel(gltf.glb(), context))).message).to.match(cause);
      expect(context.reports).to.eql([]);
    });
  }

  for (const [name, start, advice] of [
    ['a.glb', 'Kaydara FBX Binary  \0', /an FBX file.*Export it as glTF/],
    ['a.glb', '# cube\nv 1 2 3', /an OBJ file/],
    ['a.STL?v=2', '\0\0\0', /an STL file/],
    ['a.usdz', 'PK\x03\x04', /a USD file/],
    ['a.glb', 'BLENDER-v304', /a Blender file/],
    ['a.glb', 'PK\x03\x04', /an archive.*Unpack/],
    ['a.fbx', 'version https://git-lfs.github.com/spec/v1', /git lfs pull/],
    ['a.glb', '<!DOCTYPE html>', /HTML page/],
    ['a.gltf', '{"metadata":{}}', /not glTF/],
    ['a.gltf', '{"asset":', /JSON is cut short/],
    ['a.glb', '', /empty/],
  ]) {
    it(`are recognised: ${advice}`, async () => {
      const error = await failureOf(loadModel(encode(start), contextOf({ name })));
      expect(error.message).to.match(advice);
    });
  }

  it('say so wherever they are cut short', async () => {
    const bytes = sample().glb();
    for (let length = 4; length < bytes.length; length += 7) {
      const error = await failureOf(loadModel(bytes.slice(0, length), contextOf()));
      expect(error.message).to.match(/cut short/);
    }
  });

  async function checkDamaged(files) {
    const outcomes = new Set();
    const property = fc.asyncProperty(files, async (bytes) => {
      const result = await loadModel(bytes, contextOf()).catch((error) => error);
      if (result instanceof Error) expect(result).to.be.instanceOf(AssetError);
      else expectSound(result);
      outcomes.add(result instanceof Error);
    });
    await fc.assert(property, { seed: 3, numRuns: 1000 });
    expect(outcomes.size, 'some load and some are refused').to.equal(2);
  }

  it('load soundly or are refused, whichever bytes change', () => {
    const bytes = sample().glb();
    const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 3 });
    return checkDamaged(edits.map((list) => list.reduce((b, [at, to]) => b.with(at, to), bytes)));
  });

  it('load soundly or are refused, whichever JSON values change', () => {
    const placesIn = (owner) =>
      Object.entries(owner).flatMap(([key, value]) => [
        [owner, key],
        ...(typeof value === 'object' ? placesIn(value) : []),
      ]);
    const values = [undefined, null, -1, 0, 1, 2, 0.5, 1e-320, 3e38, 2 ** 31, 'x', 'VEC4', [], {}];
    const edit = fc.tuple(fc.nat(), fc.constantFrom(...values));
    return checkDamaged(
      fc.array(edit, { maxLength: 3 }).map((edits) => {
        const gltf = sample();
        const places = placesIn(gltf.json);
        for (const [at, value] of edits) {
          const [owner, key] = places[at % places.length];
          owner[key] = structuredClone(value);
        }
        return gltf.glb();
      }),
    );
  });
});
