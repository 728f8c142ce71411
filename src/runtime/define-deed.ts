import type { GameContext } from './define-extension.ts';
import type { ElementOf, GameEntity } from './elements.ts';

/** What a `<game-on>` hands to its deed. Give `Target` for a deed on a scene or on one kind of tag. */
export interface DeedContext<Target extends HTMLElement = GameEntity> {
  /** The element that `target` names, or else the rule's parent. Reading it throws if it is gone. */
  readonly target: Target;
  /** The `target` attribute as written, for a deed that takes it as a name. */
  readonly targetName: string;
  /** The `value` attribute as written. */
  readonly value: string;
  /** Whoever entered, left or collided. */
  readonly other: GameEntity | null;
  /** The `<game-on>`. */
  readonly rule: ElementOf<'game-on'>;
  /** The game that the rule is part of. */
  readonly game: GameContext;
}

export const userDeeds = new Map<string, (context: DeedContext) => void>();

/** Adds a deed that rules can name in `do`. A built-in deed of the same name gives way to it. */
export function defineDeed<Target extends HTMLElement = GameEntity>(deed: {
  name: string;
  run(context: DeedContext<Target>): void;
}): void;
export function defineDeed({ name, run }: { name: string; run(context: DeedContext): void }): void {
  if (typeof name !== 'string' || typeof run !== 'function') {
    throw new TypeError('A deed needs a name and a run function.');
  }
  if (userDeeds.has(name)) throw new TypeError(`The deed "${name}" is already defined.`);
  userDeeds.set(name, run);
}
