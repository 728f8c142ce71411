import type { Entity, GameContext, GameEntity, SceneContext, SceneTime } from '../../core.ts';
import type { SystemData } from '../../ecs/index.ts';
import type { Input } from '../input/components.ts';

export type InputView = SystemData<{ input: typeof Input }, object>['input'];

/** What a hook knows of its entity. It is the same object in each of that entity's hooks. */
export interface Script<Values> {
  /** The entity that has the component. */
  readonly entity: Entity;
  /** Null for an entity that a system made. */
  readonly element: GameEntity | null;
  /** The component's live fields. What a hook writes here is part of a save. */
  readonly fields: Values;
  /** The clock of its scene. */
  readonly time: Readonly<SceneTime>;
  /** The player's keys, pointer and actions. */
  readonly input: InputView;
  /** The world, its variables and its assets. */
  readonly game: GameContext;
  /** The scene that it is in. */
  readonly scene: SceneContext;
}

/** What a component does for each entity that has it. */
export interface ComponentHooks<Values, State> {
  /** Runs before the entity's first other hook, once its scene runs. Returns the script's state. */
  start?(script: Script<Values>): State;
  /** Runs each tick, before physics. Gameplay belongs here. */
  fixedUpdate?(script: Script<Values>, state: State): void;
  /** Runs each frame, at whatever rate the screen has. */
  update?(script: Script<Values>, state: State): void;
  /** Runs for each press and release of a key or pointer button, before `fixedUpdate`. */
  input?(script: Script<Values>, event: InputView['events'][number], state: State): void;
  /** Runs when the component, its entity or its scene goes. */
  stop?(script: Script<Values>, state: State): void;
}
