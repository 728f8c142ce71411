import '/dist/game-elements.js';
import { CAMERA, COUNT, FOUNTAIN, VIEWPORT } from './scene.js';

export async function setUp({ backend, empty }) {
  const { lifetime, speed, cone, gravity, size } = FOUNTAIN;
  const fountain = `<game-particles prewarm rate="${COUNT / lifetime}" lifetime="${lifetime}"
      speed="${speed.join(' ')}" cone="${cone}" gravity="0 ${gravity} 0" size="${size}"
      colors="white"></game-particles>`;
  document.body.innerHTML = `
    <game-world manual renderer="${backend}" antialias="false" tone-mapping="none"
        style="width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px">
      <game-scene background="black" environment="none" ambient="black">
        <game-camera position="${CAMERA.position.join(' ')}" fov="${CAMERA.fov}"></game-camera>
        <game-light intensity="0"></game-light>
        ${empty ? '' : fountain}
      </game-scene>
    </game-world>`;
  const world = document.querySelector('game-world');
  await world.ready;
  return () => world.step();
}
