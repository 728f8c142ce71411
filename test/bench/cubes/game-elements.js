import '/dist/game-elements.js';
import { CAMERA, COLOR, COUNT, LIGHT, VIEWPORT, xOf, yOf, zOf } from './scene.js';

export async function setUp({ backend }) {
  document.body.innerHTML = `
    <game-world manual renderer="${backend}" antialias="false" tone-mapping="none"
        style="width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px">
      <game-scene background="black" environment="none" ambient="black">
        <game-camera position="${CAMERA.position.join(' ')}" rotation="${CAMERA.pitch} 0 0"
            fov="${CAMERA.fov}" near="${CAMERA.near}" far="${CAMERA.far}"></game-camera>
        <game-light type="directional" rotation="${LIGHT.pitch} ${LIGHT.yaw} 0"
            intensity="${Math.PI}"></game-light>
        ${`<game-mesh color="${COLOR}" roughness="1"></game-mesh>`.repeat(COUNT)}
      </game-scene>
    </game-world>`;
  const world = document.querySelector('game-world');
  const cubes = [...world.querySelectorAll('game-mesh')];
  await world.ready;
  return (frame) => {
    for (let i = 0; i < COUNT; i++) cubes[i].position = [xOf(i), yOf(i, frame), zOf(i)];
    world.step();
  };
}
