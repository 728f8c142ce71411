import type { Pass } from '../gpu/device.ts';
import type { ShaderSource } from '../gpu/pipeline.ts';
import type { Viewpoint } from './camera.ts';
import type { MeshMode } from './draw.ts';
import type { Warn } from './gpu-helpers.ts';
import type { Shared } from './shared.ts';

/** Opaque geometry that a feature draws by itself. It holds nothing of the GPU. */
export interface Drawable {
  /** A finite box around it, in the scene's space. */
  readonly bounds: Float32Array;
  /** They are loaded before a drawer is made. */
  readonly shaders: readonly ShaderSource[];
  /** Called by each renderer that shows it, and again after a device is lost. */
  createDrawer(shared: Shared, warn: Warn): Drawer;
}

/** A drawable on one device. It may set any of a pass's bindings but group 0. */
export interface Drawer {
  buildPipelines(mode: MeshMode, shadows: boolean): void;
  /** Before a frame's passes. Returns whether the shadow that it casts has changed. */
  update(camera: Viewpoint): boolean;
  /** Group 0 is `frameLayout`, which shaders/lib/lighting.wgsl reads. */
  draw(pass: Pass, mode: MeshMode, camera: Viewpoint): void;
  /** Group 0 is `shadowViewLayout`. */
  drawShadow(pass: Pass, viewProjection: Float32Array): void;
  destroy(): void;
}
