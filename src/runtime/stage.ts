import { resource } from '../ecs/index.ts';
import { identityAffine } from '../math/affine.ts';
import { RenderScene } from '../render/scene.ts';
import type { RenderCamera } from '../render/view.ts';

/** What a scene's systems hand to the renderer. */
export class SceneStage {
  /** What is drawn. */
  readonly scene = new RenderScene();
  /** Where it is seen from. Whoever changes it calls `scene.touch()`. */
  readonly camera: RenderCamera = {
    matrix: identityAffine(),
    fov: 60,
    near: 0.1,
    far: 1000,
    height: 0,
  };
  /** While true, the scene's cameras leave `camera` to an editor. */
  isViewTaken = false;
  /** The picture's width over its height. */
  aspect = 1;
  /** An overlay has no sky: the scene beneath shows through. */
  isOverlay = false;
  /** Grows when shapes come, go or change size, but not when they move. */
  contentVersion = 0;
}

/** The resource through which a scene's systems reach the renderer. */
export const Stage = resource<SceneStage>('stage', () => new SceneStage());

/** Whether WGSL mentions `frame.time`, so that its scene needs `setTime` on every frame. */
export function readsTime(wgsl: string): boolean {
  return /\bframe\s*\.\s*time\b/.test(wgsl);
}
