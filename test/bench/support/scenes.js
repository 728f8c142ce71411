// Runs in a page: worlds whose scenes come from generated files.
import '/dist/game-elements.js';

export const urlOf = (content) => URL.createObjectURL(new Blob([content]));

/** That many small boxes in rows, as a level editor would write them. */
export const boxes = (count, attributes = '') =>
  Array.from(
    { length: count },
    (_, i) =>
      `<game-mesh position="${i % 250} 0 ${-Math.floor(i / 250)}" size="0.5" color="#${100 + (i % 8) * 111}" ${attributes}></game-mesh>`,
  ).join('\n');

export async function mountWorld(renderer, html) {
  document.body.innerHTML = `<game-world manual renderer="${renderer}" antialias="false"
    style="width: 160px; height: 90px">${html}</game-world>`;
  const world = document.querySelector('game-world');
  await world.ready;
  return world;
}
