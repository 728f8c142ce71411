import { type Entity, join } from '../../src/ecs/index.ts';
import { FallbackCamera } from '../../src/features/camera/components.ts';
import { Transform } from '../../src/runtime/transform.ts';
import type { Variables } from '../../src/runtime/game-scope.ts';
import { Time } from '../../src/runtime/time.ts';
import { GameEntityBase, linkOfEntity } from '../game-entity.ts';
import { ownAttributes } from '../prefabs/inheritance.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import type { SceneLink } from '../scenes/scene-link.ts';
import {
  attributeChanges,
  byKey,
  freshOriginalOf,
  type Original,
  savedChildren,
} from './baseline.ts';
import { changedProperties, dataOf, velocityOf } from './entity-state.ts';
import {
  SAVE_FORMAT,
  SAVE_VERSION,
  type SaveData,
  type SavedEntity,
  type SavedTag,
} from './format.ts';

/** A scene's tags as they were when it had loaded. */
export interface Baseline {
  readonly scene: Original | undefined;
  readonly loose: Pick<Original, 'element' | 'children'> | undefined;
}

/** Leaves out the parts that say nothing. */
function compact<T extends object>(node: T): T {
  const says = (value: unknown): boolean =>
    value !== undefined && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
  return Object.fromEntries(Object.entries(node).filter(([, value]) => says(value))) as T;
}

/** Describes how a running scene differs from its markup. */
export function capture(
  binding: SceneBinding,
  link: SceneLink | undefined,
  baseline: Baseline,
  vars: Variables,
): SaveData {
  const { world } = binding;
  const refs = new Map<number, number>();
  const refOf = (entity: number): number => {
    if (!world.isAlive(entity as Entity)) return 0;
    if (!refs.has(entity)) refs.set(entity, refs.size + 1);
    return refs.get(entity) ?? 0;
  };
  // All data comes first, since it decides which entities need a `ref`.
  const data = new Map<Entity, Record<string, unknown>>();
  for (const [entity] of join(world.storage(Transform))) {
    if (world.storage(FallbackCamera).contains(entity)) continue;
    data.set(entity, dataOf(world, entity, binding.elementOf(entity) !== undefined, refOf));
  }
  const stateOf = (entity: Entity): SavedEntity => ({
    ref: refs.get(entity),
    velocity: velocityOf(world, entity),
    data: data.get(entity),
  });

  function describe(original: Original): SavedTag {
    const { element } = original;
    const entityLink = element instanceof GameEntityBase ? linkOfEntity(element) : undefined;
    const state: SavedEntity | undefined = entityLink?.liveScene
      ? { ...stateOf(entityLink.entity), properties: changedProperties(entityLink, world) }
      : entityLink && { deleted: true };
    const attributes = attributeChanges(original.attributes, ownAttributes(element));
    return compact({ attributes, ...state, children: describeChildren(original) });
  }

  function describeChildren({ element, children }: NonNullable<Baseline['loose']>): SavedTag[] {
    const present = new Set(savedChildren(element));
    const changed = [...byKey(children)].flatMap(([key, child]): SavedTag | [] => {
      if (!present.delete(child.element)) return { key, removed: true };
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
    properties: link?.assignedProperties(),
  };
  const save: SaveData = {
    format: SAVE_FORMAT,
    version: SAVE_VERSION,
    scene: binding.name,
    tick: world.resources.get(Time).tick,
    vars,
    root: compact(root ?? {}),
    loose: baseline.loose ? describeChildren(baseline.loose) : [],
    entities: [...data.keys()].flatMap((one) =>
      binding.elementOf(one) ? [] : compact(stateOf(one)),
    ),
  };
  // Through text, so that the save shares nothing with the game that goes on.
  return JSON.parse(JSON.stringify(save)) as SaveData;
}
