import { resource } from '../ecs/index.ts';
import { RenderScene } from '../render/scene.ts';
import { identityAffine } from '../math/affine.ts';
import { pictureTime, type SceneTime } from './time.ts';

/** What a scene's systems hand to the renderer. */
export class SceneStage {
  readonly scene = new RenderScene();
  /** Whoever changes it calls `scene.touch()`. */
  readonly camera = { matrix: identityAffine(), fov: 60, near: 0.1, far: 1000, height: 0 };
  /** While true, the scene's cameras leave `camera` to an editor. */
  isViewTaken = false;
  /** The picture's width over its height. */
  aspect = 1;
  /** An overlay has no sky: the scene beneath shows through. */
  isOverlay = false;
  /** Grows when shapes come, go or change size, but not when they move. */
  contentVersion = 0;
}

export const Stage = resource<SceneStage>('stage', () => new SceneStage());

export function readsTime(wgsl: string): boolean {
  return /\bframe\s*\.\s*time\b/.test(wgsl);
}

/** Gives users' shaders the time of the picture, which is then drawn again. */
export function animateShaders(scene: RenderScene, sceneTime: SceneTime): void {
  const time = pictureTime(sceneTime);
  if (time !== scene.time) scene.touch();
  scene.time = time;
}
