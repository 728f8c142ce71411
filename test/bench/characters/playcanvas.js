import { stageOf } from '../support/stages/playcanvas.js';
import { blobUrlOf, COUNT, placeOf, STAGE, startOf } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const { app, render } = await stageOf(backend, STAGE);
  const url = await blobUrlOf(model);
  const { resource } = await new Promise((resolve, reject) =>
    app.assets.loadFromUrlAndFilename(url, 'model.glb', 'container', (error, asset) =>
      error ? reject(error) : resolve(asset),
    ),
  );
  const track = resource.animations.find((asset) => asset.resource.name === clip).resource;
  const layers = Array.from({ length: COUNT }, (_, i) => {
    const character = resource.instantiateRenderEntity({ castShadows: false });
    character.setLocalPosition(...placeOf(i));
    app.root.addChild(character);
    character.addComponent('anim', { activate: true }).assignAnimation(clip, track);
    return character.anim.baseLayer;
  });
  // A layer enters its first state in an update.
  app.update(0);
  layers.forEach((layer, i) => (layer.activeStateCurrentTime = startOf(i) % track.duration));
  return render;
}
