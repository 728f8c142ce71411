import { radians } from '../support/stages/canvas.js';
import { stageOf } from '../support/stages/three.js';
import * as mixed from './scene.js';

export async function setUp({ backend }) {
  const { THREE, scene, render } = await stageOf(backend, mixed.STAGE);
  const matte = (color) => new THREE.MeshStandardMaterial({ color, roughness: 1 });
  const materials = mixed.COLORS.map(matte);
  const geometries = mixed.MESHES.map(({ positions, normals, indices }) =>
    new THREE.BufferGeometry()
      .setAttribute('position', new THREE.Float32BufferAttribute(positions, 3))
      .setAttribute('normal', new THREE.Float32BufferAttribute(normals, 3))
      .setIndex(indices),
  );

  // The manual's way for what stands still. Everything is in view, so culling could only cost time.
  function add(parent, geometry, material, position, matrixAutoUpdate = false) {
    const mesh = new THREE.Mesh(geometry, material);
    Object.assign(mesh, {
      castShadow: true,
      receiveShadow: true,
      frustumCulled: false,
      matrixAutoUpdate,
    });
    mesh.position.set(...position);
    mesh.updateMatrix();
    parent.add(mesh);
    return mesh;
  }

  scene.matrixAutoUpdate = false;
  const { size, color } = mixed.FLOOR;
  add(scene, new THREE.BoxGeometry(size, 1, size), matte(color), [0, -0.5, 0]);
  const stacks = Array.from({ length: mixed.STACKS }, (_, stack) => {
    const objects = [];
    for (let level = 0; level < mixed.LEVELS; level++) {
      const mesh = mixed.meshOf(stack, level);
      const [geometry, material] = [geometries[mesh], materials[mixed.MESHES[mesh].material]];
      objects[level] = level
        ? add(objects[level - 1], geometry, material, mixed.OFFSET)
        : add(scene, geometry, material, mixed.placeOf(stack), mixed.turns(stack));
    }
    return objects[0];
  });
  const turning = [...stacks.keys()].filter(mixed.turns);
  return (frame) => {
    for (const stack of turning) stacks[stack].rotation.y = radians(mixed.yawOf(stack, frame));
    render();
  };
}
