import { timeFrames } from '../support/frames.js';
import { mountWorld } from '../support/scenes.js';

const FRAMES = 12;

/** Crosses a terrain 4 m above the ground, and counts the triangles of each frame, shadows included. */
export async function cross(renderer, src) {
  const start = performance.now();
  const world = await mountWorld(
    renderer,
    `<game-terrain src="${src}" size="200 12 200"></game-terrain><game-camera></game-camera>`,
  );
  const loading = performance.now() - start;
  const [terrain, camera] = world.children;
  const triangles = [];
  function drawFrame(index) {
    const [x, z] = [index * 9.7 - 70, index * 5.3 - 30];
    camera.position = [x, terrain.heightAt(x, z) + 4, z];
    camera.rotation = [-20, index * 47, 0];
    world.step(0);
    triangles.push(world.stats.triangles);
  }
  const { times, drawCalls } = await timeFrames(drawFrame, { warmUp: 3, frames: FRAMES });
  return { loading, times, drawCalls, triangles, gpuBytes: world.stats.gpuBytes };
}
