import '/dist/game-elements.js';
import { CAMERA, COUNT, placeOf, startOf, VIEWPORT } from './crowd.js';

export async function setUp({ backend, model, clip }) {
  const src = URL.createObjectURL(await (await fetch(model)).blob());
  const character = (_, i) => `<game-model src="${src}" position="${placeOf(i).join(' ')}"
    animation="${clip}" animation-time="${startOf(i)}"></game-model>`;
  document.body.innerHTML = `
    <game-world manual renderer="${backend}" antialias="false" tone-mapping="none"
        style="width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px">
      <game-scene background="black" ambient="black">
        <game-camera position="${CAMERA.position.join(' ')}" fov="${CAMERA.fov}"
            near="${CAMERA.near}" far="${CAMERA.far}"></game-camera>
        <game-light></game-light>
        ${Array.from({ length: COUNT }, character).join('')}
      </game-scene>
    </game-world>`;
  const world = document.querySelector('game-world');
  await world.ready;
  return () => world.step();
}
