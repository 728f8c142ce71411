import { component, flags } from '../ecs/index.ts';

/** Keeps an entity that a system made out of saves. It is for one that the system would make again. */
export const Unsaved = component('unsaved', flags(), { transient: true });
