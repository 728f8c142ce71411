import type { Game } from '../../src/runtime/game.ts';
import type { Fields } from '../../src/schema/field.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import type { PrefabLibrary } from '../prefabs/library.ts';
import type { Saves } from '../saves/saves.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import type { SpawnAttributes } from '../scenes/spawn.ts';
import type { Box } from '../world/box.ts';
import type { Reporter } from '../world/reporter.ts';

/** The parts of a started world. */
export interface WorldParts {
  readonly element: HTMLElement;
  readonly box: Box;
  readonly game: Game;
  readonly reporter: Reporter;
  readonly director: SceneDirector;
  readonly prefabs: PrefabLibrary;
  readonly saves: Saves;
  /** Adds a prefab's tags to the current scene. They become entities with the next changes. */
  addInstance(name: string, attributes: SpawnAttributes): void;
}

/** Acts on the tags of one kind in one world. */
export interface TagHandler<F extends Fields = Fields> {
  /** A tag has arrived or moved, one of its attributes has changed, or a scene has begun. */
  update(link: PlainLink<F>): void;
  /** A tag has left, or the world is ending. */
  remove(link: PlainLink<F>): void;
  /** A tick has run, and its events have been raised. */
  afterTick?(): void;
  /** Pending changes have been applied: before each tick and frame, and in `settled()`. */
  afterFlush?(): void;
  dispose?(): void;
}

/** A kind of tag that is no entity and no scene. Its properties mirror its attributes. */
export interface PlainTag<F extends Fields = Fields> {
  readonly name: string;
  readonly help: string;
  readonly fields: F;
  /** Called for each element when it is made. */
  construct?(element: HTMLElement): void;
  /** Called for each world when it first has such a tag. */
  handle(world: WorldParts): TagHandler<F>;
}
