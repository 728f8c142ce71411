import type { Pass } from '../gpu/device.ts';
import type { Viewpoint } from './camera.ts';
import type { MeshMode } from './draw.ts';
import type { Drawable, Drawer } from './drawable.ts';
import type { Warn } from './gpu-helpers.ts';
import type { Shared } from './shared.ts';

/** One renderer's drawers, for those of a scene's drawables whose shaders have loaded. */
export class Drawers {
  /** Grows when shadow maps have to be drawn again. */
  casterVersion = 0;
  readonly all: Drawer[] = [];
  /** The drawable of each. */
  readonly #owners: Drawable[] = [];
  readonly #shared: Shared;
  readonly #drawables: readonly Drawable[];
  readonly #warn: Warn;

  constructor(shared: Shared, drawables: readonly Drawable[], warn: Warn) {
    this.#shared = shared;
    this.#drawables = drawables;
    this.#warn = warn;
  }

  /** Catches up with the scene's list. */
  follow(): void {
    const drawables = this.#drawables;
    const owners = this.#owners;
    for (let i = owners.length - 1; i >= 0; i--) {
      if (drawables.includes(owners[i])) continue;
      owners.splice(i, 1);
      this.all.splice(i, 1)[0].destroy();
      this.casterVersion++;
    }
    for (let i = 0; i < drawables.length; i++) {
      const drawable = drawables[i];
      if (owners.includes(drawable) || !this.#shared.programs.has(drawable.shaders)) continue;
      this.all.push(drawable.createDrawer(this.#shared, this.#warn));
      owners.push(drawable);
      this.casterVersion++;
    }
  }

  buildPipelines(mode: MeshMode, shadows: boolean): void {
    for (const drawer of this.all) drawer.buildPipelines(mode, shadows);
  }

  update(camera: Viewpoint): void {
    for (let i = 0; i < this.all.length; i++) if (this.all[i].update(camera)) this.casterVersion++;
  }

  draw(pass: Pass, mode: MeshMode, camera: Viewpoint): void {
    for (let i = 0; i < this.all.length; i++) this.all[i].draw(pass, mode, camera);
  }

  drawShadows(pass: Pass, viewProjection: Float32Array): void {
    for (let i = 0; i < this.all.length; i++) this.all[i].drawShadow(pass, viewProjection);
  }

  destroy(): void {
    for (const drawer of this.all) drawer.destroy();
  }
}
