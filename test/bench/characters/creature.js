import { quat } from 'gl-matrix';
import { GltfBuilder } from '../../support/gltf.js';

const [LIMBS, LINKS, KEYS, LINK_LENGTH] = [5, 8, 31, 0.12];
const range = (count) => [...Array(count).keys()];

/** A starfish of 41 joints. As exporters do, its clip keys every channel of each, at 30 a second. */
export function creature() {
  const gltf = new GltfBuilder();
  const nodes = [{ name: 'root', translation: [0, 1, 0], children: [] }];
  const corners = [];
  for (const limb of range(LIMBS)) {
    for (const link of range(LINKS)) {
      const joint = nodes.length;
      nodes[link ? joint - 1 : 0].children.push(joint);
      const translation = [0, link ? LINK_LENGTH : 0, 0];
      nodes.push({ name: `joint${joint}`, translation, children: [], turn: link ? 0 : limb * 72 });
      for (const corner of ['00', '10', '11', '00', '11', '01']) {
        corners.push({ joint, position: [(corner[0] - 0.5) / 4, corner[1] * LINK_LENGTH, 0] });
      }
    }
  }
  const joints = nodes.map((node) => gltf.add('nodes', node));
  const column = (valueOf) => corners.flatMap(valueOf);
  const attributes = {
    POSITION: gltf.accessor(
      column(({ position }) => position),
      'VEC3',
      { min: [-1 / 8, 0, 0], max: [1 / 8, LINK_LENGTH, 0] },
    ),
    NORMAL: gltf.accessor(column(() => [0, 0, 1])),
    JOINTS_0: gltf.accessor(Uint8Array.from(column(({ joint }) => [joint, 0, 0, 0])), 'VEC4'),
    WEIGHTS_0: gltf.accessor(
      column(() => [1, 0, 0, 0]),
      'VEC4',
    ),
  };
  const pbrMetallicRoughness = { baseColorFactor: [0.8, 0.3, 0.1, 1], metallicFactor: 0 };
  const material = gltf.add('materials', { pbrMetallicRoughness });
  const body = gltf.meshNode({ attributes, material }, { skin: gltf.add('skins', { joints }) });
  gltf.add('scenes', { nodes: [0, body] });

  const times = range(KEYS).map((key) => key / (KEYS - 1));
  const tracks = nodes.flatMap(({ translation, turn = 0 }, node) => {
    const bend = (time) => turn + 15 * Math.sin(2 * Math.PI * time + node);
    const valuesOf = {
      translation: () => translation,
      rotation: (time) => quat.fromEuler([], 0, 0, bend(time)),
      scale: () => [1, 1, 1],
    };
    return Object.entries(valuesOf).map(([path, at]) => ({
      node,
      path,
      times,
      values: times.flatMap(at),
    }));
  });
  gltf.clip('Swim', tracks);
  const [{ samplers }] = gltf.json.animations;
  for (const sampler of samplers) sampler.input = samplers[0].input;
  return gltf.glb();
}
