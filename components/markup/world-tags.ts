import type { Reporter } from '../../src/game/markup/reporter.ts';
import type { TagLink } from '../../src/game/markup/tag-links.ts';
import { isGameTag } from '../../src/runtime/registry.ts';
import { announce } from './announce.ts';
import { worldOf } from './places.ts';

/** What ties a game tag to the world that it is in. */
export type ElementLink = TagLink & {
  readonly element: HTMLElement;
  worldTags: WorldTags | undefined;
  /** Takes over properties that were set before the element was defined. */
  adoptProperties(): void;
  attributeChanged(name: string): void;
};

/** How a started world hears of its tags. */
export interface TagListener {
  readonly reporter: Reporter;
  /** A tag has arrived, left, moved, or changed in a way that it cannot apply by itself. */
  onChange(link: ElementLink): void;
  /** Applies the changes that only an observer sees. */
  takeRecords(): void;
  /** Applies every pending change. */
  flush(): void;
  /** Has every tag find its place again, after scenes have begun or ended. */
  revisit(): void;
}

/** The game tags inside one world, whether or not it has started. */
export class WorldTags {
  readonly links = new Map<Element, ElementLink>();
  listener: TagListener | undefined;
}

const tagsByWorld = new WeakMap<Element, WorldTags>();
const warnedOrphans = new WeakSet<Element>();

export function tagsOfWorld(world: Element): WorldTags {
  let tags = tagsByWorld.get(world);
  if (!tags) tagsByWorld.set(world, (tags = new WorldTags()));
  return tags;
}

/** Call when a game tag is connected or disconnected. */
export function joinWorld(link: ElementLink): void {
  const { element, worldTags: before } = link;
  const world = worldOf(element);
  const tags = world && tagsOfWorld(world);
  link.worldTags = tags;
  if (before !== tags) before?.links.delete(element);
  tags?.links.set(element, link);
  before?.listener?.onChange(link);
  if (before !== tags) tags?.listener?.onChange(link);
  if (!world && element.isConnected) setTimeout(() => warnIfOrphaned(element));
}

function warnIfOrphaned(element: Element): void {
  if (!element.isConnected || worldOf(element) || warnedOrphans.has(element)) return;
  warnedOrphans.add(element);
  // One warning covers a whole stray subtree.
  if (isGameTag(element.parentElement?.localName ?? '')) return;
  const message =
    `<${element.localName}> is outside any <game-world>, so it does nothing. If an editor put ` +
    'a <p> inside the world, that closed the world early: remove the blank lines between the tags.';
  announce('warning', { code: 'no-world', message, element });
}
