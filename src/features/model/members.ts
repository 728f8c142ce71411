import type { Entity, Members, Vector3 } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Clips, LoadedModel, type ModelLayout } from './components.ts';
import { nodePosition } from './node-position.ts';

/** What `<game-model>` tells of its file. The lists are empty until it has loaded. */
export interface ModelMembers {
  /** The names of its nodes and bones. */
  readonly nodes: readonly string[];
  readonly clips: readonly string[];
  readonly variants: readonly string[];
  /** The length in seconds of the clip that `animation` names, or 0. */
  readonly animationDuration: number;
  /** Where a node is in the scene as of the last tick, or null if there is no such node. */
  nodePosition(name: string): Vector3 | null;
}

const layoutOf = (ecs: World, entity: Entity): ModelLayout | undefined =>
  ecs.storage(LoadedModel).get(entity);

export const modelMembers: Members = {
  nodes: { get: (ecs, entity) => [...(layoutOf(ecs, entity)?.nodesByName.keys() ?? [])] },
  clips: { get: (ecs, entity) => layoutOf(ecs, entity)?.asset.clips.map(({ name }) => name) ?? [] },
  variants: { get: (ecs, entity) => [...(layoutOf(ecs, entity)?.asset.variants ?? [])] },
  animationDuration: { get: (ecs, entity) => ecs.resources.find(Clips)?.durationOf(entity) ?? 0 },
  nodePosition,
};
