import '/dist/game-elements.js';
import { CAMERA, COUNT, FOUNTAIN, rehearse, showsFountain, VIEWPORT } from './scene.js';

export async function setUp({ backend }) {
  const { lifetime, speed, cone, gravity, size } = FOUNTAIN;
  const fountain = `<game-particles rate="60" lifetime="${lifetime}" speed="${speed.join(' ')}"
      cone="${cone}" gravity="0 ${gravity} 0" size="${size}" colors="white"></game-particles>`;
  const worldWith = (html) => `
    <game-world manual renderer="${backend}" antialias="false" tone-mapping="none"
        style="width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px">
      <game-scene background="black" environment="none" ambient="black">
        <game-camera position="${CAMERA.position.join(' ')}" fov="${CAMERA.fov}"></game-camera>
        <game-light intensity="0"></game-light>
        ${html}
      </game-scene>
    </game-world>`;
  document.body.innerHTML = worldWith(fountain) + worldWith('');
  const [full, empty] = document.querySelectorAll('game-world');
  await Promise.all([empty.ready, full.ready]);
  const draw = (frame) => (showsFountain(frame) ? full : empty).step();
  await rehearse(draw);
  full.querySelector('game-particles').rate = COUNT / lifetime;
  full.step(lifetime * 60);
  await full.settled();
  return draw;
}
