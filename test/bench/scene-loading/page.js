import { boxes, mountWorld, urlOf } from '../support/scenes.js';

/** Goes to a scene file of `count` entities. `longest` is the longest wait of a page's timer. */
export async function load({ renderer, count }) {
  const camera = '<game-camera position="0 2 4" far="20"></game-camera>';
  const world = await mountWorld(
    renderer,
    `<game-scene>${camera}${boxes(1)}</game-scene>
    <game-scene name="level" src="${urlOf(camera + boxes(count - 1))}"></game-scene>`,
  );
  const start = performance.now();
  let [last, longest] = [start, 0];
  const beat = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(beat, 4);
  await world.goto('level');
  beat();
  clearInterval(timer);
  const { entities } = world.stats;
  await world.settled();
  return { time: last - start, longest, entities };
}
