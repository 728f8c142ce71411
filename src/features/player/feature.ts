import { defineFeature, type Members } from '../../core.ts';
import { Player, PlayerMotion } from './components.ts';
import { respawn } from './respawn.ts';
import './roles.ts';

export type * from './elements.ts';
export { Player };

const members: Members = {
  state: { get: (ecs, entity) => ecs.storage(PlayerMotion).get(entity)?.state ?? 'idle' },
  respawn,
};

defineFeature({
  name: 'player',
  icon: 'M5.5 4.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0M3 14c0-6 10-6 10 0z',
  components: [Player],
  tags: { 'game-player': { component: Player, members } },
  events: { respawn: { help: 'A player has been put back at its checkpoint.' } },
  deeds: {
    respawn: {
      help: 'Puts a player back at its checkpoint.',
      component: Player,
      run: ({ ecs, entity }) => respawn(ecs, entity),
    },
  },
  targets: { player: Player },
  // The camera that it supplies should not have to wait for its rig.
  needs: ['physics', 'camera'],
  load: () => import('./systems.ts'),
});
