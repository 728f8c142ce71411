import { stageOf } from '../support/stages/babylon.js';
import { blobUrlOf, COUNT, placeOf, STAGE, startOf } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const { BABYLON, scene, settle, render } = await stageOf(backend, STAGE);
  const options = { pluginExtension: '.glb', pluginOptions: { gltf: { animationStartMode: 0 } } };
  const container = await BABYLON.LoadAssetContainerAsync(await blobUrlOf(model), scene, options);
  const groups = Array.from({ length: COUNT }, (_, i) => {
    const { rootNodes, animationGroups } = container.instantiateModelsToScene((name) => name);
    rootNodes[0].position.set(...placeOf(i));
    return animationGroups.find(({ name }) => name === clip);
  });
  await settle();
  // A frame is then 16 ms long, where the others' are 1/60 s.
  scene.useConstantAnimationDeltaTime = true;
  for (const group of groups) group.start(true, 1000 / 60 / 16);
  render();
  groups.forEach((group, i) => group.goToFrame((startOf(i) * 60) % group.to));
  return render;
}
