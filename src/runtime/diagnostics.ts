import { type Entity, resource } from '../ecs/index.ts';

/** What a warning or an error says. */
export interface Problem {
  /** Its kind, in kebab-case, for programs to tell it by. */
  readonly code: string;
  /** What is wrong, for the author. */
  readonly message: string;
  /** The file that it is about. */
  readonly url?: string;
}

/** Whether a problem is raised as `game-warning` or as `game-error`. */
export type Severity = 'warning' | 'error';

/** Raises `game-warning` and `game-error`, each message once, on an entity's tag or on the world. */
export interface SceneDiagnostics {
  /** Reports a mistake that the game works around. */
  warn(problem: Problem, entity?: Entity): void;
  /** Reports something that has failed. */
  error(problem: Problem, entity?: Entity): void;
}

/** Where a scene's systems report problems. */
export const Diagnostics = resource<SceneDiagnostics>('diagnostics');
