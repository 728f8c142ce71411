import { stageOf } from '../support/stages/three.js';
import { COUNT, placeOf, STAGE, startOf } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const { THREE, renderer, scene, render } = await stageOf(backend, STAGE);
  renderer.sortObjects = false;
  const { GLTFLoader } = await import('/packages/three/examples/jsm/loaders/GLTFLoader.js');
  const { clone } = await import('/packages/three/examples/jsm/utils/SkeletonUtils.js');

  const gltf = await new GLTFLoader().loadAsync(model);
  // The manual's way to drop keys that change nothing.
  const played = THREE.AnimationClip.findByName(gltf.animations, clip).optimize();
  const mixers = Array.from({ length: COUNT }, (_, i) => {
    const character = clone(gltf.scene);
    character.position.set(...placeOf(i));
    // Everything is in view, so culling could only cost time.
    character.traverse((node) => void (node.frustumCulled = false));
    scene.add(character);
    const mixer = new THREE.AnimationMixer(character);
    mixer.clipAction(played).play();
    return mixer.setTime(startOf(i));
  });
  return () => {
    for (const mixer of mixers) mixer.update(1 / 60);
    render();
  };
}
