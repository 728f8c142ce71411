import { Animation } from '../src/features/animation/components.ts';
import { LoadedModel, type ModelLayout } from '../src/features/model/components.ts';
import { nodePosition } from '../src/features/model/node-position.ts';
import type { Vector3 } from '../src/schema/types/vector.ts';
import type { EntityLink } from './markup/entity-link.ts';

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

export function defineModelMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  function layoutOf(element: E): ModelLayout | undefined {
    const link = linkOf(element);
    return link.liveScene?.world.storage(LoadedModel).get(link.entity);
  }

  const members: ModelMembers & ThisType<E> = {
    get nodes() {
      return [...(layoutOf(this)?.nodesByName.keys() ?? [])];
    },
    get clips() {
      return layoutOf(this)?.asset.clips.map(({ name }) => name) ?? [];
    },
    get variants() {
      return [...(layoutOf(this)?.asset.variants ?? [])];
    },
    get animationDuration() {
      const link = linkOf(this);
      const wanted = link.liveScene?.world.storage(Animation).get(link.entity)?.clip;
      const clips = layoutOf(this)?.asset.clips;
      return clips?.find(({ name }) => wanted === '' || name === wanted)?.duration ?? 0;
    },
    nodePosition(name) {
      const link = linkOf(this);
      const world = link.liveScene?.world;
      return world ? nodePosition(world, link.entity, name) : null;
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
