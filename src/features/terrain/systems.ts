import { defineSystem } from '../../runtime/define-system.ts';
import { Terrain } from './components.ts';
import * as grounds from './grounds.ts';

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
