import type { ComponentType } from '../component.ts';
import type { Group } from '../group.ts';
import type { World } from '../world.ts';
import type { Json } from './json.ts';
import { storedByName } from './values.ts';

export const deltaFormat = 'game-elements/delta';

/** Plain JSON, applied in the order of its fields. A reference is a stable id, or 0 for none. */
export interface Delta {
  /** Tells a delta from other JSON. */
  format: typeof deltaFormat;
  /** The version of the format. */
  version: 1;
  /** Counts from 1, so that a lost or repeated delta is noticed. */
  sequence: number;
  /** The stable ids of the entities that have gone. */
  deleted: string[];
  /** The stable ids of the new entities. */
  created: string[];
  /** The components that entities have lost. */
  removed: [id: string, component: string][];
  /** The components that are new or have another value. */
  changed: [id: string, component: string, value: Json][];
}

export function syncedByName(world: World, group: Group | undefined): Map<string, ComponentType> {
  return storedByName((group?.components ?? world.componentTypes()).filter((type) => type.synced));
}
