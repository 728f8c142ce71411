import { type Entity, join, not } from '../../ecs/index.ts';
import { Time } from '../../runtime/time.ts';
import { Transform } from '../../runtime/transform.ts';
import { Unsaved } from '../../runtime/unsaved.ts';
import { ownAttributes } from '../markup/inheritance.ts';
import type { SceneTagLink } from '../markup/tag-links.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import {
  attributeChanges,
  type Baseline,
  byKey,
  freshOriginalOf,
  type Original,
  savedChildren,
} from './baseline.ts';
import { changedProperties, dataOf } from './entity-state.ts';
import { entitySavers, saveEntity, saveResources } from './feature-state.ts';
import {
  SAVE_FORMAT,
  SAVE_VERSION,
  type SaveData,
  type SavedEntity,
  type SavedTag,
} from './format.ts';

/** Leaves out the parts that say nothing. */
function compact<T extends object>(node: T): T {
  const says = (value: unknown): boolean =>
    value !== undefined && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
  return Object.fromEntries(Object.entries(node).filter(([, value]) => says(value))) as T;
}

/** The values that scripts have given a scene's settings, by property name. */
function assignedProperties(link: SceneTagLink): Record<string, unknown> {
  const slots = link.authored
    .slots()
    .filter(({ attribute }) => link.authored.isAssigned(attribute));
  return Object.fromEntries(slots.map((slot) => [slot.property, link.getProperty(slot)]));
}

/** Describes how a running scene differs from its markup. */
export function capture(
  binding: SceneBinding,
  link: SceneTagLink | undefined,
  baseline: Baseline,
): SaveData {
  const { world } = binding;
  const { page, game } = binding.context;
  const savers = entitySavers();
  const refs = new Map<number, number>();
  const refOf = (entity: number): number => {
    if (!world.isAlive(entity as Entity)) return 0;
    if (!refs.has(entity)) refs.set(entity, refs.size + 1);
    return refs.get(entity) ?? 0;
  };
  // All data comes first, since it decides which entities need a `ref`.
  const data = new Map<Entity, Record<string, unknown>>();
  for (const [entity] of join(world.storage(Transform), not(world.storage(Unsaved)))) {
    data.set(entity, dataOf(world, entity, binding.tagOf(entity) !== undefined, refOf));
  }
  const stateOf = (entity: Entity): SavedEntity => ({
    ref: refs.get(entity),
    ...saveEntity(savers, world, entity),
    data: data.get(entity),
  });

  function describe(original: Original): SavedTag {
    const entityLink = page.entityLinkOf(original.tag);
    const state: SavedEntity | undefined = entityLink?.liveScene
      ? { ...stateOf(entityLink.entity), properties: changedProperties(entityLink, world) }
      : entityLink && { deleted: true };
    const attributes = attributeChanges(original.attributes, ownAttributes(page, original.tag));
    return compact({ attributes, ...state, children: describeChildren(original) });
  }

  function describeChildren({ tag, children }: Original): SavedTag[] {
    const present = new Set(savedChildren(page, tag));
    const changed = [...byKey(children)].flatMap(([key, child]): SavedTag | [] => {
      if (!present.delete(child.tag)) return { key, removed: true };
      const changes = describe(child);
      return Object.keys(changes).length > 0 ? { key, ...changes } : [];
    });
    const added = [...present].map((child) => ({
      tag: child.localName,
      ...describe(freshOriginalOf(child)),
    }));
    return [...changed, ...added];
  }

  const root = baseline.scene && {
    ...describe(baseline.scene),
    properties: link && assignedProperties(link),
  };
  const save: SaveData = {
    format: SAVE_FORMAT,
    version: SAVE_VERSION,
    scene: binding.name,
    tick: world.resources.get(Time).tick,
    vars: game.context.vars,
    root: compact(root ?? {}),
    loose: baseline.loose ? describeChildren(baseline.loose) : [],
    entities: [...data.keys()].flatMap((one) => (binding.tagOf(one) ? [] : compact(stateOf(one)))),
    resources: saveResources(world),
  };
  // Through text, so that the save shares nothing with the game that goes on.
  return JSON.parse(JSON.stringify(save)) as SaveData;
}
