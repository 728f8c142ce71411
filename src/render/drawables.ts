// A scene gets this code with its first drawable, so that a page without any downloads none of it.
import { ShaderError, type ShaderSource } from '../gpu/pipeline.ts';
import { completedShader, completeShader } from './complete-shader.ts';
import { explain } from './custom/user-shader.ts';
import type { Drawable } from './drawable.ts';
import { Drawers } from './drawers.ts';
import type { Warn } from './gpu-helpers.ts';
import type { Programs } from './programs.ts';
import type { RenderScene } from './scene.ts';
import type { SharedResources } from './shared-resources.ts';

/** One scene's drawables, and the loading of their shaders. */
export class Drawables {
  /** Without those that have failed. */
  readonly all: Drawable[] = [];
  /** Changes when one comes or goes. */
  version = 0;
  readonly #boxes: Float32Array[];

  /** `boxes` is where the scene keeps what its extent holds beside instances. */
  constructor(boxes: Float32Array[]) {
    this.#boxes = boxes;
  }

  add(drawable: Drawable): void {
    if (this.all.includes(drawable)) return;
    this.all.push(drawable);
    if (drawable.bounds) this.#boxes.push(drawable.bounds);
    this.version++;
  }

  delete(drawable: Drawable): void {
    if (!this.all.includes(drawable)) return;
    removeFrom(this.all, drawable);
    if (drawable.bounds) removeFrom(this.#boxes, drawable.bounds);
    this.version++;
  }

  fail(drawable: Drawable, cause: string, warn: Warn): void {
    warn('drawable-failed', `The drawable "${drawable.name}" is off: ${cause}`);
    this.delete(drawable);
  }

  isLoaded({ shaders }: Drawable, programs: Programs): boolean {
    for (let i = 0; i < shaders.length; i++) {
      const source = completedShader(shaders[i]);
      if (!source || !programs.has(source)) return false;
    }
    return true;
  }

  needsLoading(programs: Programs): boolean {
    for (let i = 0; i < this.all.length; i++) {
      if (!this.isLoaded(this.all[i], programs)) return true;
    }
    return false;
  }

  async load(programs: Programs, warn: Warn): Promise<void> {
    const loadShader = async (drawable: Drawable, shader: string | ShaderSource): Promise<void> => {
      try {
        await programs.load([await completeShader(shader, drawable.name)]);
      } catch (error) {
        if (!(error instanceof ShaderError)) throw error;
        this.fail(drawable, explain(error, completedShader(shader)), warn);
      }
    };
    await Promise.all(
      this.all.flatMap((drawable) => drawable.shaders.map((each) => loadShader(drawable, each))),
    );
  }

  createDrawers(shared: SharedResources, warn: Warn): Drawers {
    return new Drawers(this, shared, warn);
  }
}

function removeFrom<T>(list: T[], item: T): void {
  const at = list.indexOf(item);
  if (at >= 0) list.splice(at, 1);
}

/** Has a scene show a drawable. Call the scene's `touch()` whenever the drawable looks different. */
export function addDrawable(scene: RenderScene, drawable: Drawable): void {
  scene.drawables ??= new Drawables(scene.instances.otherBoxes);
  scene.drawables.add(drawable);
  scene.touch();
}

/** Takes a drawable out of a scene. Its drawers are destroyed before the next frame. */
export function removeDrawable(scene: RenderScene, drawable: Drawable): void {
  scene.drawables?.delete(drawable);
  scene.touch();
}
