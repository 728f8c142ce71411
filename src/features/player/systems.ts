import { defineSystem, entityIndex, join, Transform } from '../../core.ts';
import { optional, resource } from '../../ecs/index.ts';
import { Gravity, Simulation } from '../physics/components.ts';
import { Character } from './character.ts';
import { Player } from './components.ts';
import { FallbackCameras } from './fallback-cameras.ts';
import { hasFallen } from './falling.ts';
import { respawn } from './respawn.ts';

const Characters = resource('characters', (): Character[] => [], { transient: true });

// This code downloads beside physics, and may be here first.
defineSystem({
  name: 'player',
  phase: 'prepare',
  when: [Player],
  after: ['physics?'],
  before: ['camera'],
  read: { players: Player, transforms: Transform, simulation: optional(Simulation) },
  write: { characters: Characters },
  setup: ({ players, transforms }, scene) => ({
    scene,
    placed: join(players, transforms),
    cameras: new FallbackCameras(scene),
  }),
  run({ players, transforms, simulation, characters }, { scene, placed, cameras }) {
    if (!simulation) return;
    for (let i = characters.length - 1; i >= 0; i--) {
      const { entity } = characters[i];
      if (players.contains(entity) && transforms.contains(entity)) continue;
      characters.splice(i, 1)[0].remove();
    }
    const { count, indices } = placed.read();
    for (let i = 0; i < count && characters.length < count; i++) {
      if (hasIndex(characters, indices[i])) continue;
      characters.push(new Character(scene, simulation, scene.entityAt(indices[i])));
    }
    for (let i = 0; i < characters.length; i++) {
      const settings = players.get(characters[i].entity);
      if (settings && characters[i].follow(settings)) characters[i].updateModel(settings);
    }
    cameras.update(characters);
  },
  dispose({ characters }) {
    for (const character of characters) character.dispose();
  },
});

function hasIndex(characters: readonly Character[], index: number): boolean {
  return characters.some(({ entity }) => entityIndex(entity) === index);
}

// After the step, platforms are where they will be drawn, and queries see every new collider.
defineSystem({
  name: 'player',
  phase: 'physics',
  when: [Player],
  after: ['physics?'],
  read: { players: Player, gravity: Gravity },
  write: { characters: Characters },
  run({ players, gravity, characters }) {
    for (let i = 0; i < characters.length; i++) {
      const settings = players.get(characters[i].entity);
      if (settings) characters[i].tick(settings, gravity.acceleration);
    }
  },
});

// After the transforms, so that the way back is not drawn.
defineSystem({
  name: 'respawn',
  phase: 'after-physics',
  when: [Player],
  after: ['transform'],
  write: { characters: Characters },
  setup: (_, scene) => scene,
  run({ characters }, scene) {
    for (let i = 0; i < characters.length; i++) {
      if (hasFallen(scene, characters[i].entity)) respawn(scene, characters[i].entity);
    }
  },
});
