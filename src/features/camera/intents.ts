import type { Entity } from '../../core.ts';
import { intent } from '../../ecs/index.ts';

export interface CameraSwitch {
  readonly camera: Entity;
  /** How long the view takes to get there. 0 by default, which is a cut. */
  readonly seconds?: number;
}

/** Makes a camera the active one. */
export const SwitchCamera = intent<CameraSwitch>('switch-camera');
