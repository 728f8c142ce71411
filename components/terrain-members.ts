import { Ground } from '../src/features/terrain/components.ts';
import type { EntityLink } from './markup/entity-link.ts';

export interface TerrainMembers {
  /** The y of the ground under any snow, in the scene's space. NaN outside it, and until it loads. */
  heightAt(x: number, z: number): number;
}

export function defineTerrainMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const members: TerrainMembers & ThisType<E> = {
    heightAt(x, z) {
      const { liveScene, entity } = linkOf(this);
      return liveScene?.world.storage(Ground).get(entity)?.heightAt(x, z) ?? NaN;
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
