import { defineSystem } from '../../core.ts';
import { Terrain } from './components.ts';
import * as grounds from './grounds.ts';
import * as staging from './staging.ts';

defineSystem({
  name: 'terrain',
  phase: 'prepare',
  when: [Terrain],
  after: ['transform'],
  read: grounds.read,
  write: grounds.write,
  setup: (data) => new grounds.Grounds(data),
  run: (_, state) => state.update(),
});

defineSystem({
  name: 'terrain',
  phase: 'draw',
  when: [Terrain],
  after: ['transform'],
  before: ['camera'],
  read: staging.read,
  write: staging.write,
  setup: (data) => new staging.TerrainStaging(data),
  run: (_, state) => state.update(),
});
