// Rules as data. Each is an entity of the game's own ECS world, since some outlive every scene.
import { component, dense, type Entity, resource } from '../../ecs/index.ts';
import type { Ranked } from '../markup/document-order.ts';
import type { Tag } from '../markup/tag.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import type { RuleSettings } from './rule-fields.ts';

/** A `<game-on>` of a running scene, or of the game. */
export interface Rule extends Ranked {
  readonly entity: Entity;
  /** The tag that it reacts for. */
  readonly parent: Tag;
  /** Absent for a rule of the whole game. */
  readonly scene: SceneBinding | undefined;
  settings: RuleSettings;
  /** For a `change` rule, the value that its variable had when it last looked. */
  seen: unknown;
  /** Set when it is found to be part of an endless chain. */
  stopped: boolean;
}

export const Rule = component('rule', dense<Rule>());

/** On a rule that has yet to live through a tick. */
export const Starting = component('starting', dense<true>());

/** On a `timer` rule that has started: the ticks that it has lived through. */
export const Timer = component('timer', dense<{ age: number }>());

/** A deed that waits on a `delay`. It outlives the removal of its rule, but not the end of its scene. */
export interface PendingDeed {
  readonly rule: Rule;
  readonly other: Tag | null;
  ticksLeft: number;
}

/** Earliest first. */
export const PendingDeeds = resource<PendingDeed[]>('pending-deeds', () => []);

/** The rules whose deeds led to an event, latest first. */
export interface Chain {
  readonly rule: Rule;
  readonly before: Chain | undefined;
  readonly length: number;
}

/** The start of the tag, to tell a rule from its neighbours in a message. */
export function describeRule({ settings }: Rule): string {
  return `<game-on event="${settings.event}" do="${settings.do}">`;
}
