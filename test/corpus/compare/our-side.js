import '../../../components/index.ts';
import { FOV, pixelsOf } from './pictures.js';

/** One world that shows model after model. `sceneAttributes` and `lights` are markup. */
export async function openStudio({ renderer, size, sceneAttributes, lights, antialias = false }) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = `
    <game-world manual renderer="${renderer}" tone-mapping="none" antialias="${antialias}"
      style="width:${size}px;height:${size}px">
      <game-scene ${sceneAttributes}>
        ${lights}<game-camera fov="${FOV}"></game-camera><game-model animation-paused></game-model>
      </game-scene>
    </game-world>`;
  const [world, camera, model] = holder.querySelectorAll('game-world, game-camera, game-model');
  const problems = [];
  for (const type of ['game-warning', 'game-error']) {
    world.addEventListener(type, ({ detail }) => problems.push(detail.message));
  }
  await world.ready;

  /** A picture for each of `shots`, which are `{ clip, time }`, or `{}` for the rest pose. */
  async function draw(src, view, shots = [{}]) {
    Object.assign(model, { animation: null, src });
    Object.assign(camera, view);
    await world.settled();
    const pictures = shots.map(({ clip, time }) => {
      if (clip !== undefined) model.animation = model.clips[clip];
      if (clip !== undefined) model.animationTime = time;
      world.step(0);
      return pixelsOf(world.shadowRoot.querySelector('canvas'));
    });
    await world.settled();
    if (problems.length) throw new Error(problems.splice(0).join('\n'));
    return pictures;
  }

  return { world, draw, close: () => holder.remove() };
}
