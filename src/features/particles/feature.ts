import { defineFeature, type Entity, field } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Particles } from './components.ts';
import { BurstRequests, WaitingBursts } from './intents.ts';

export type * from './elements.ts';
export { BurstRequests, Particles };

function burst(ecs: World, entity: Entity, count?: number): void {
  if (count !== undefined && !(typeof count === 'number' && count >= 0)) {
    throw new TypeError(`A burst needs a count from 0 up, and not ${String(count)}.`);
  }
  if (!ecs.storage(Particles).contains(entity)) return;
  ecs.resources.get(WaitingBursts).push({ entity, count });
}

defineFeature({
  name: 'particles',
  icon: 'M6 5l1.2 3.3 3.3 1.2-3.3 1.2L6 14l-1.2-3.3-3.3-1.2 3.3-1.2zM12 2v4M10 4h4M12.4 12a0.6 0.6 0 1 0 1.2 0a0.6 0.6 0 1 0 -1.2 0',
  components: [Particles],
  tags: { 'game-particles': Particles },
  members: { burst },
  deeds: {
    burst: {
      help: 'Throws out as many particles as the value says, or else their own `count`.',
      component: Particles,
      value: field.optional(field.number({ min: 0 }), null),
      run: ({ ecs, entity, value }) => burst(ecs, entity, value ?? undefined),
    },
  },
  load: () => import('./systems.ts'),
});
