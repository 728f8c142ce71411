import { Diagnostics, Time, WorldTransform } from '../../core.ts';
import { type ChangeReader, Removed, type World } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { Cover, Ground, Terrain } from '../terrain/components.ts';
import { Snow } from './components.ts';
import { type Outline, outlineOf, SHAPING } from './outlines.ts';
import { SnowField } from './snow-field.ts';

/** How many steps the snow refills before what rests in it presses it down again. */
const REFRESH = 8;

/** The snow on all of a scene's terrains. It visits only what has moved or changed. */
export class SnowFields {
  readonly #scene: World;
  readonly #time;
  readonly #stage;
  readonly #worlds;
  readonly #fields: SnowField[] = [];
  /** The entity index of each field. */
  readonly #terrains: number[] = [];
  /** By entity index, of all that presses snow. */
  readonly #outlines = new Map<number, Outline>();
  readonly #fieldChanges: ChangeReader[];
  readonly #shapeChanges: ChangeReader[];
  readonly #moves: ChangeReader;
  #elapsed = 0;

  constructor(scene: World) {
    this.#scene = scene;
    this.#time = scene.resources.get(Time);
    this.#stage = scene.resources.get(Stage).scene;
    this.#worlds = scene.storage(WorldTransform);
    this.#fieldChanges = [scene.storage(Snow).changes(), scene.storage(Ground).changes()];
    this.#shapeChanges = SHAPING.map((type) =>
      scene.storage<{ changes(): ChangeReader }>(type).changes(),
    );
    this.#moves = this.#worlds.changes();
    this.#elapsed = this.#time.elapsed;
  }

  /** Lets the snow refill, and presses trails into it. */
  update(): void {
    this.#age();
    for (let r = 0; r < this.#shapeChanges.length; r++) {
      const { count, indices, kinds } = this.#shapeChanges[r].read();
      for (let i = 0; i < count; i++) this.#reshape(indices[i], (kinds[i] & Removed) !== 0);
    }
    for (let r = 0; r < this.#fieldChanges.length; r++) {
      const { count, indices, kinds } = this.#fieldChanges[r].read();
      for (let i = 0; i < count; i++) this.#lay(indices[i], (kinds[i] & Removed) !== 0);
    }
    const { count, indices } = this.#moves.read();
    for (let i = 0; i < count; i++) this.#press(indices[i]);
  }

  /** Stores the light of the spots, models' own among them, as they are drawn. */
  expose(showsOnlyLight: boolean): void {
    const stage = this.#stage;
    const lights = stage.lights.list;
    for (let i = 0; i < this.#fields.length; i++) {
      const field = this.#fields[i];
      if (field.settings.light > 0) {
        for (let n = 0; n < lights.length; n++) field.exposures.expose(lights[n], this.#time);
      }
      if (field.takeChanges() || field.showsOnlyLight !== showsOnlyLight) stage.touch();
      field.showsOnlyLight = showsOnlyLight;
    }
  }

  #age(): void {
    const seconds = this.#time.elapsed - this.#elapsed;
    this.#elapsed = this.#time.elapsed;
    for (let i = 0; i < this.#fields.length && seconds > 0; i++) {
      const { trails, light, settings, pressing } = this.#fields[i];
      const round = Math.floor(trails.faded / REFRESH);
      trails.age(seconds, settings.refill);
      light.age(seconds, settings.lightFade);
      if (Math.floor(trails.faded / REFRESH) > round) pressing.pressAgain();
    }
  }

  #reshape(index: number, mayBeAnother: boolean): void {
    const outline = outlineOf(this.#scene, index);
    if (!outline || mayBeAnother) for (const { pressing } of this.#fields) pressing.lift(index);
    if (outline) this.#outlines.set(index, outline);
    else this.#outlines.delete(index);
    this.#press(index);
  }

  #press(index: number): void {
    const outline = this.#outlines.get(index);
    if (!outline || !this.#worlds.containsIndex(index)) return;
    const { matrix, visible } = this.#worlds.columns;
    for (let i = 0; i < this.#fields.length; i++) {
      const { pressing } = this.#fields[i];
      if (visible[index]) pressing.press(index, outline, matrix, index * AFFINE);
      else pressing.lift(index);
    }
  }

  #lay(index: number, wasRemoved: boolean): void {
    const scene = this.#scene;
    const covers = scene.storage(Cover);
    const settings = scene.storage(Snow).getByIndex(index);
    const ground = scene.storage(Ground).getByIndex(index);
    if (settings && !scene.storage(Terrain).containsIndex(index)) {
      const problem = {
        code: 'snow-without-terrain',
        message: 'Snow lies only on a <game-terrain>.',
      };
      scene.resources.get(Diagnostics).warn(problem, scene.entityAt(index));
    }
    const isWanted = settings !== undefined && ground !== undefined && settings.depth > 0;
    const at = this.#terrains.indexOf(index);
    let field = at < 0 ? undefined : this.#fields[at];
    if (field && (wasRemoved || !isWanted || !field.fits(settings, ground))) {
      this.#fields.splice(at, 1);
      this.#terrains.splice(at, 1);
      if (covers.containsIndex(index)) covers.remove(scene.entityAt(index));
      field = undefined;
    }
    if (!isWanted) return;
    if (!field) {
      this.#fields.push((field = new SnowField(settings, ground)));
      this.#terrains.push(index);
    }
    field.settings = settings;
    field.ground = ground;
    covers.insert(scene.entityAt(index), field);
    for (const presser of this.#outlines.keys()) this.#press(presser);
  }
}
