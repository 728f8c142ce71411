import { expect } from 'chai';
import fc from 'fast-check';
import { mat4, quat } from 'gl-matrix';
import { GltfBuilder, TRIANGLE } from '../../support/gltf.js';
import { expectClose, load } from './loading.js';

function loadJson(json) {
  const gltf = new GltfBuilder();
  Object.assign(gltf.json, json);
  return load(gltf);
}

describe('glTF nodes', () => {
  it('splits any matrix without shear, mirrored or flat on one axis', async () => {
    const angle = fc.integer({ min: -180, max: 180 });
    const scale = fc.constantFrom(-3, -1, 0.01, 1, 2);
    const scales = fc
      .shuffledSubarray([0, 1, 2], { minLength: 3 })
      .chain((order) =>
        fc.tuple(scale, scale, fc.oneof(scale, fc.constant(0))).map((s) => order.map((i) => s[i])),
      );
    const compose = (...parts) => mat4.fromRotationTranslationScale([], ...parts);
    const property = fc.asyncProperty(fc.tuple(angle, angle, angle), scales, async (turn, size) => {
      const matrix = compose(quat.fromEuler([], ...turn), [1, 2, 3], size);
      const [node] = (await loadJson({ nodes: [{ matrix }] })).nodes;
      expectClose(compose(node.rotation, node.position, node.scale), matrix);
    });
    await fc.assert(property, { seed: 2 });
  });

  it('reads several scenes, and makes one where there is none', async () => {
    const nodes = [{ children: [1] }, {}, {}];
    const scenes = [{ nodes: [2] }, { name: 'Cave', nodes: [0, 1] }];
    const model = await loadJson({ nodes, scenes, scene: 1 });
    expect(model.scenes[model.defaultScene]).to.eql({ name: 'Cave', roots: [0] });
    expect((await loadJson({ nodes })).scenes).to.eql([{ name: '', roots: [0, 2] }]);
  });

  it('gives a node with two parents to the first', async () => {
    const { nodes } = await loadJson({ nodes: [{ children: [2, 2] }, { children: [2] }, {}] });
    expect(nodes.map(({ children }) => children)).to.eql([[2], [], []]);
  });

  it('reads cameras and lights in degrees', async () => {
    const spot = { type: 'spot', intensity: 5, spot: { outerConeAngle: Math.PI / 2 } };
    const { nodes } = await loadJson({
      nodes: [{ camera: 0 }, { camera: 1, extensions: { KHR_lights_punctual: { light: 0 } } }],
      cameras: [
        { type: 'perspective', perspective: { yfov: Math.PI / 2, znear: 1 } },
        { type: 'orthographic', orthographic: { ymag: 3, znear: 0, zfar: 9 } },
      ],
      extensions: { KHR_lights_punctual: { lights: [spot] } },
    });
    expect(nodes[0].camera).to.eql({ fov: 90, near: 1 });
    expect(nodes[1].camera).to.eql({ height: 6, near: 0, far: 9 });
    expect(nodes[1].light).to.include({ intensity: 5, range: 0, innerAngle: 0, outerAngle: 90 });
  });

  it('makes a matrix of each instance', async () => {
    const gltf = new GltfBuilder();
    const attributes = {
      TRANSLATION: gltf.accessor([0, 0, 0, 4, 5, 6]),
      SCALE: gltf.accessor([1, 1, 1, 2, 2, 2]),
    };
    gltf.meshNode({}, { extensions: { EXT_mesh_gpu_instancing: { attributes } } });
    const [{ instances }] = (await load(gltf)).nodes;
    expectClose(instances.subarray(16), [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 4, 5, 6, 1]);
  });

  it('binds a skin without matrices as it stands', async () => {
    const gltf = new GltfBuilder();
    const zeros = gltf.accessor(Array(12).fill(0), 'VEC4');
    const skin = gltf.add('skins', { joints: [1] });
    gltf.meshNode({ attributes: { JOINTS_0: zeros, WEIGHTS_0: zeros } }, { skin });
    gltf.add('nodes', {});
    const { nodes } = await load(gltf);
    expect(nodes[0].skin).to.eql({ joints: [1], inverseBindMatrices: mat4.create() });
  });

  it('reads clips, and passes over channels that move nothing', async () => {
    const gltf = new GltfBuilder();
    const target = { POSITION: gltf.accessor(TRIANGLE) };
    const node = gltf.meshNode({ targets: [target, target] }, { weights: [0.5] });
    const still = gltf.add('nodes', {});
    const turns = Int8Array.of(0, 0, 0, 127, 0, 127, 0, 0);
    gltf.clip(undefined, [
      { node, path: 'weights', times: [0, 2], values: [0, 0, 1, 1], interpolation: 'STEP' },
      { node, path: 'rotation', times: [1, 0.5], values: turns },
      { node, path: 'translation', times: [0], values: TRIANGLE, interpolation: 'CUBICSPLINE' },
      { node: still, path: 'weights', times: [9], values: [1] },
      { path: 'pointer', times: [9], values: [1, 1, 1] },
    ]);
    const { nodes, clips } = await load(gltf);
    const [{ name, duration, channels }] = clips;
    expect(nodes[node].morphWeights).to.eql([0.5, 0]);
    expect([name, duration]).to.eql(['animation_0', 2]);
    expect(channels.map(({ path, interpolation }) => `${path} ${interpolation}`)).to.eql([
      'weights step',
      'rotation linear',
      'position cubic',
    ]);
    expect([...channels[1].times]).to.eql([1, 1]);
    expect([...channels[1].values]).to.eql([0, 0, 0, 1, 0, 1, 0, 0]);
  });
});
