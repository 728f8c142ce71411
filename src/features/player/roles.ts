// Comes with the engine, so that other features know a player before its own code has arrived.
import { defineSystem, Entities } from '../../core.ts';
import { Avatar } from '../input/components.ts';
import { CharacterBody } from '../physics/components.ts';
import { Player } from './components.ts';

defineSystem({
  name: 'player-roles',
  phase: 'prepare',
  when: [Player],
  before: ['attach?', 'transform'],
  read: { entities: Entities, players: Player },
  write: { avatars: Avatar, bodies: CharacterBody },
  setup: ({ players }) => players.changes(),
  run({ entities, players, avatars, bodies }, changes) {
    const { count, indices } = changes.read();
    for (let i = 0; i < count; i++) {
      const entity = entities.entityAt(indices[i]);
      const settings = players.get(entity);
      if (settings) {
        avatars.insert(entity, settings);
        bodies.insert(entity, settings);
      } else {
        avatars.remove(entity);
        bodies.remove(entity);
      }
    }
  },
});
