import type { Entity, Members } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Clips, LoadedModel, type ModelLayout } from './components.ts';
import { nodePosition } from './node-position.ts';

const layoutOf = (ecs: World, entity: Entity): ModelLayout | undefined =>
  ecs.storage(LoadedModel).get(entity);

export const modelMembers: Members = {
  nodes: { get: (ecs, entity) => [...(layoutOf(ecs, entity)?.nodesByName.keys() ?? [])] },
  clips: { get: (ecs, entity) => layoutOf(ecs, entity)?.asset.clips.map(({ name }) => name) ?? [] },
  variants: { get: (ecs, entity) => [...(layoutOf(ecs, entity)?.asset.variants ?? [])] },
  animationDuration: { get: (ecs, entity) => ecs.resources.find(Clips)?.durationOf(entity) ?? 0 },
  nodePosition,
};
