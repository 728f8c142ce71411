import { GltfBuilder } from '/support/gltf.js';
import { stageOf } from '../support/stages/game-elements.js';
import * as mixed from './scene.js';

const linear = (hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4;

function modelOf({ positions, normals, indices, material }) {
  const gltf = new GltfBuilder();
  const baseColorFactor = [...mixed.COLORS[material].match(/\w\w/g).map(linear), 1];
  gltf.meshNode({
    attributes: { POSITION: gltf.accessor(positions), NORMAL: gltf.accessor(normals) },
    indices: gltf.accessor(Uint16Array.from(indices), 'SCALAR'),
    material: gltf.add('materials', {
      pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 },
    }),
  });
  return URL.createObjectURL(new Blob([gltf.glb()]));
}

export async function setUp({ backend }) {
  const models = mixed.MESHES.map(modelOf);
  const objectOf = (stack, level) =>
    level === mixed.LEVELS
      ? ''
      : `<game-model src="${models[mixed.meshOf(stack, level)]}"
          position="${(level ? mixed.OFFSET : mixed.placeOf(stack)).join(' ')}">${objectOf(stack, level + 1)}</game-model>`;
  const { size, color } = mixed.FLOOR;
  const floor = `<game-mesh size="${size} 1 ${size}" position="0 -0.5 0" color="${color}" roughness="1"></game-mesh>`;
  const markup = Array.from({ length: mixed.STACKS }, (_, stack) => objectOf(stack, 0)).join('');
  const world = await stageOf(backend, mixed.STAGE, floor + markup);
  const stacks = [...world.querySelectorAll('game-scene > game-model')];
  const turning = [...stacks.keys()].filter(mixed.turns);
  return (frame) => {
    for (const stack of turning) stacks[stack].rotation = [0, mixed.yawOf(stack, frame), 0];
    world.step();
  };
}
