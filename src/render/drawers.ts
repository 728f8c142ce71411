import type { Pass } from '../gpu/device.ts';
import { messageOf } from '../schema/text.ts';
import type { DrawEncoder } from './draw-encoder.ts';
import type { MeshMode } from './draw.ts';
import type { Drawable, Drawer } from './drawable.ts';
import { type ContextHost, DrawerContext } from './drawer-context.ts';
import type { Warn } from './gpu-helpers.ts';
import type { Programs } from './programs.ts';
import type { SharedResources } from './shared-resources.ts';
import type { SortedDraws } from './sorted-draws.ts';
import type { View } from './view.ts';

/** What drawers need of their scene's drawables. */
interface DrawableList {
  readonly all: readonly Drawable[];
  readonly version: number;
  isLoaded(drawable: Drawable, programs: Programs): boolean;
  fail(drawable: Drawable, cause: string, warn: Warn): void;
}

interface Entry {
  readonly drawable: Drawable;
  readonly context: DrawerContext;
  drawer: Drawer;
  hasFailed: boolean;
  nearness: number;
}

/** One renderer's drawers, for those of a scene's drawables whose shaders have loaded. */
export class Drawers implements ContextHost {
  readonly shared: SharedResources;
  readonly warn: Warn;
  mode: MeshMode = { samples: 1, flags: 0, extras: undefined };
  casterVersion = 0;
  readonly #drawables: DrawableList;
  /** From back to front, as of the last frame. */
  #entries: Entry[] = [];
  #version = -1;

  constructor(drawables: DrawableList, shared: SharedResources, warn: Warn) {
    this.#drawables = drawables;
    this.shared = shared;
    this.warn = warn;
  }

  /** Catches up with the scene's list. */
  follow(mode: MeshMode): void {
    const { all, version } = this.#drawables;
    this.mode = mode;
    if (version !== this.#version || all.length !== this.#entries.length) this.#match();
  }

  buildPipelines(shadows: boolean): void {
    for (const { context } of this.#entries) context.buildPipelines(shadows);
  }

  update(view: View): void {
    this.#runAll('update', view);
  }

  drawOpaque(pass: Pass, view: View): void {
    this.#runAll('drawOpaque', pass, view);
  }

  drawShadows(pass: Pass, viewProjection: Float32Array): void {
    this.#runAll('drawShadow', pass, viewProjection);
  }

  /** Draws each drawer after the sorted meshes that lie behind it. */
  drawBlended(pass: Pass, view: View, sorted: SortedDraws, encoder: DrawEncoder): void {
    this.#sort(view);
    for (let i = 0; i < this.#entries.length; i++) {
      const entry = this.#entries[i];
      if (!entry.drawer.drawBlended) continue;
      sorted.draw(this.mode, entry.nearness);
      this.#run(entry, 'drawBlended', pass, view);
      encoder.forgetState();
    }
  }

  destroy(): void {
    for (const entry of this.#entries) this.#end(entry);
  }

  #runAll(hook: keyof Drawer, first: Pass | View, second?: View | Float32Array): void {
    for (let i = 0; i < this.#entries.length; i++) this.#run(this.#entries[i], hook, first, second);
  }

  #run(entry: Entry, hook: keyof Drawer, first?: Pass | View, second?: View | Float32Array): void {
    if (entry.hasFailed && hook !== 'destroy') return;
    const hooks = entry.drawer as Partial<Record<keyof Drawer, (...values: unknown[]) => void>>;
    try {
      hooks[hook]?.(first, second);
    } catch (error) {
      this.#fail(entry, error);
    }
  }

  #fail(entry: Entry, error: unknown): void {
    entry.hasFailed = true;
    this.#drawables.fail(entry.drawable, messageOf(error), this.warn);
  }

  #match(): void {
    const drawables = this.#drawables;
    const old = new Map(this.#entries.map((entry) => [entry.drawable, entry]));
    this.#version = drawables.version;
    this.#entries = drawables.all
      .filter((drawable) => drawables.isLoaded(drawable, this.shared.programs))
      .map((drawable) => old.get(drawable) ?? this.#begin(drawable));
    for (const { drawable } of this.#entries) old.delete(drawable);
    // Only now, so that what the old and the new drawers share is not uploaded again.
    for (const entry of old.values()) this.#end(entry);
  }

  #begin(drawable: Drawable): Entry {
    const context = new DrawerContext(this, drawable);
    const entry: Entry = { drawable, context, drawer: {}, hasFailed: false, nearness: 0 };
    try {
      const drawer = drawable.createDrawer(context);
      if (typeof drawer !== 'object' || !drawer) throw new Error('createDrawer gave no object.');
      entry.drawer = drawer;
    } catch (error) {
      this.#fail(entry, error);
    }
    if (entry.drawer.drawShadow) this.casterVersion++;
    return entry;
  }

  #end(entry: Entry): void {
    this.#run(entry, 'destroy');
    entry.context.destroy();
    if (entry.drawer.drawShadow) this.casterVersion++;
  }

  /** By insertion, since the order hardly changes between frames. */
  #sort({ position, back }: View): void {
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      const { centre } = entry.drawable;
      entry.nearness = centre ? 0 : Infinity;
      for (let axis = 0; centre && axis < 3; axis++) {
        entry.nearness += (centre[axis] - position[axis]) * back[axis];
      }
      let at = i;
      for (; at > 0 && entries[at - 1].nearness > entry.nearness; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }
}
