import {
  type Access,
  type ComponentType,
  type NoAccess,
  type System,
  system,
  type SystemOptions,
} from '../ecs/index.ts';
import { didYouMean } from '../schema/suggest.ts';
import { listOf } from '../schema/text.ts';

/**
 * A tick runs `prepare`, `tick`, `physics` and `after-physics`; a frame runs `prepare`, `frame` and
 * `draw`. Time stands still in `prepare` and `draw`, which also run while a scene loads.
 */
export const PHASES = ['prepare', 'tick', 'physics', 'after-physics', 'frame', 'draw'] as const;

export type Phase = (typeof PHASES)[number];

interface Placement {
  /** `tick` by default. */
  readonly phase?: Phase;
  /** Keeps the system out of a scene until that has one of these components, or uses a feature so named. */
  readonly when?: readonly (ComponentType<unknown> | string)[];
}

export type GameSystem = System & Placement & { readonly phase: Phase };

/** It only grows, so a scene need only remember how far it has read. */
export const definedSystems: GameSystem[] = [];

/** Adds a system to every scene, running ones included. Each scene sets it up for itself. */
export function defineSystem<
  Read extends Access = NoAccess,
  Write extends Access = NoAccess,
  State = undefined,
>(options: SystemOptions<Read, Write, State> & Placement): void {
  const { name, phase = 'tick', when } = options;
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot define the system "${name}": ${cause}`.trim());
  };
  if (typeof name !== 'string' || typeof options.run !== 'function') {
    refuse('it needs a name and a run function.');
  }
  if (!PHASES.includes(phase)) refuse(`phase is ${listOf(PHASES)}. ${didYouMean(phase, PHASES)}`);
  if (definedSystems.some((other) => other.name === name && other.phase === phase)) {
    refuse(`the phase "${phase}" already has a system of that name.`);
  }
  definedSystems.push({ ...system(options), phase, when });
}
