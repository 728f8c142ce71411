// What a rule can reach: the tags inside its own world, and nothing of the page around it.
import type { ComponentType, Entity, World } from '../../ecs/index.ts';
import { namedTargets } from '../../runtime/registry.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { listOf } from '../../schema/text.ts';
import { isInWorld } from '../markup/ancestors.ts';
import type { Page } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';
import { entitiesNamed } from '../scenes/named-entities.ts';
import type { RuleContext } from './rule-context.ts';
import type { Rule } from './rule.ts';

/** One time that a rule does its deed. */
export interface Firing {
  readonly context: RuleContext;
  readonly rule: Rule;
  /** Whoever entered, left or collided. */
  readonly other: Tag | null;
  signal(name: string): void;
}

export interface LiveEntity {
  readonly ecs: World;
  readonly entity: Entity;
}

/** Thrown for a target that the game has removed, which is no mistake of the author's. */
export class TargetGone extends Error {}

/** Whether a `target` means a tag, and not a variable, a prefab or a point. */
export function isTargetName(name: string): boolean {
  return name === '' || name === 'other' || name.startsWith('#') || namedTargets.has(name);
}

export function hasComponent({ ecs, entity }: LiveEntity, type?: ComponentType<unknown>): boolean {
  return !type || ecs.storage(type as ComponentType).contains(entity);
}

/** A tag that an earlier deed has removed keeps its entity until the next flush. */
export function entityOf(page: Page, tag: Tag): LiveEntity | undefined {
  const link = page.entityLinkOf(tag);
  const ecs = (page.isConnected(tag) ? link?.liveScene : link?.scene)?.world;
  return link && ecs?.isAlive(link.entity) ? { ecs, entity: link.entity } : undefined;
}

export function requireEntity(page: Page, tag: Tag): LiveEntity {
  const live = entityOf(page, tag);
  if (live) return live;
  if (page.entityLinkOf(tag)) throw new TargetGone();
  throw new Error(`its target is a <${tag.localName}>, and not an entity.`);
}

function firstNamed({ page, director }: RuleContext, word: string): Tag | undefined {
  let first: Tag | undefined;
  for (const scene of director.bindings) {
    for (const entity of entitiesNamed(scene.world, word)) {
      const tag = scene.tagOf(entity);
      if (tag && isInWorld(page, tag) && (!first || page.precedes(tag, first))) first = tag;
    }
  }
  return first;
}

function findNamed(context: RuleContext, name: string): Tag {
  if (!namedTargets.has(name)) {
    const words = listOf([`"#${name}"`, 'other', ...namedTargets.keys()]);
    throw new Error(`"${name}" is no target: write ${words}.`);
  }
  let found = firstNamed(context, name);
  if (!found) {
    // An earlier deed may have spawned it.
    context.page.flush();
    found = firstNamed(context, name);
  }
  if (found) return found;
  throw new Error(`there is no ${name}.`);
}

function findById({ page, references }: RuleContext, rule: Rule, id: string): Tag {
  const isLive = (tag: Tag): boolean => {
    const link = page.entityLinkOf(tag);
    return !link || !page.isConnected(tag) || link.liveScene !== undefined;
  };
  const found = references.find(id, rule.tag, isLive);
  if (found) return found;
  if (rule.scene?.journal.hasRemoved(id)) throw new TargetGone();
  const hint = didYouMean(`#${id}`, references.all(isLive));
  throw new Error(`nothing in its world has the id "${id}". ${hint}`.trim());
}

/** The tag that `#id`, `other` or a word such as `player` means to a rule, or with no name its parent. */
export function findTarget({ context, rule, other }: Firing, name = rule.settings.target): Tag {
  const { page } = context;
  page.takeRecords();
  if (name === '') {
    if (rule.parent !== page.world) return rule.parent;
    throw new Error('its parent is the world, so it needs a target.');
  }
  if (name === 'other') {
    if (other && isInWorld(page, other)) return other;
    throw other ? new TargetGone() : new Error('there is no other.');
  }
  return name.startsWith('#') ? findById(context, rule, name.slice(1)) : findNamed(context, name);
}
