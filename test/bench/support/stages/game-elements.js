// Each file here gives one engine the same empty stage: black, with a camera and one sun.
import '/dist/game-elements.js';
import { VIEWPORT } from './canvas.js';

export async function stageOf(backend, { camera, light }, markup) {
  document.body.innerHTML = `
    <game-world manual renderer="${backend}" antialias="false" tone-mapping="none"
        style="width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px">
      <game-scene background="black" environment="none" ambient="black">
        <game-camera position="${camera.position.join(' ')}" rotation="${camera.pitch} 0 0"
            fov="${camera.fov}" near="${camera.near}" far="${camera.far}"></game-camera>
        <game-light rotation="${light.pitch} ${light.yaw} 0" intensity="${Math.PI}"
            shadows="${Boolean(light.shadowReach)}"></game-light>
        ${markup}
      </game-scene>
    </game-world>`;
  const world = document.querySelector('game-world');
  await world.ready;
  return world;
}
