import { defineFeature, field } from '../../core.ts';
import { Body, Collider, Gravity } from './components.ts';
import { pushBody } from './intents.ts';
import { bodyMembers } from './members.ts';
import { velocitySaver } from './saving.ts';

export type * from './elements.ts';
export type { CastHit, CastOptions, ShapeCastOptions } from './cast-types.ts';
export { Body, Casts, Collider, PhysicsHandles } from './components.ts';
export { type Collision, Collisions } from './intents.ts';

defineFeature({
  name: 'physics',
  components: [Body, Collider],
  extensions: [Gravity],
  members: bodyMembers,
  events: { collide: { help: 'Two bodies have begun to touch.' } },
  deeds: {
    push: {
      help: 'Gives a body the value as an impulse, in N·s.',
      value: field.vector(),
      run: ({ ecs, entity, value }) => pushBody(ecs, entity, { type: 'impulse', vector: value }),
    },
  },
  saves: { entities: { velocity: velocitySaver } },
  when: [Body, Collider],
  load: async () => (await import('./systems.ts')).startPhysics(),
  parts: ['rapier'],
});
