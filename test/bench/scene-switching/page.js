import { boxes, mountWorld, urlOf } from '../support/scenes.js';

let world;

/** Two scene files, each with its own model, music and sound, and with bodies and a player. */
export async function setUp(renderer) {
  const demo = `${location.origin}/demo/chime-isles`;
  const scene = (name, season, track) => {
    const file = `<game-scene music="${demo}/sounds/${track}.ogg" transition="0">
      <game-model src="${demo}/models/${season}-isle.glb" body="fixed"></game-model>
      <game-sound src="${demo}/sounds/call.ogg" positional loop autoplay></game-sound>
      <game-player position="0 1 2"></game-player>
      ${boxes(200, 'body="fixed"')}
      <game-hud><p>${name}</p></game-hud>
    </game-scene>`;
    return `<game-scene name="${name}" src="${urlOf(file)}"></game-scene>`;
  };
  world = await mountWorld(renderer, scene('a', 'spring', 'collect') + scene('b', 'night', 'open'));
}

export async function switchScenes(times) {
  for (let i = 0; i < times; i++) {
    await world.goto(world.scene === 'a' ? 'b' : 'a');
    world.step(2);
    await world.settled();
  }
  return world.stats.gpuBytes;
}
