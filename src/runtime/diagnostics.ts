import { type Entity, resource } from '../ecs/index.ts';

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly url?: string;
}

export type Severity = 'warning' | 'error';

/** Raises `game-warning` and `game-error`, each message once, on an entity's tag or on the world. */
export interface SceneDiagnostics {
  warn(problem: Problem, entity?: Entity): void;
  error(problem: Problem, entity?: Entity): void;
}

export const Diagnostics = resource<SceneDiagnostics>('diagnostics');
