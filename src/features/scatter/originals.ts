// A scattered model shows only as its copies.
import { defineSystem, Entities } from '../../core.ts';
import { InstancedModel } from '../model/components.ts';
import { Scatter } from './components.ts';

defineSystem({
  name: 'scatter-originals',
  phase: 'draw',
  when: [Scatter],
  before: ['model?'],
  read: { entities: Entities, scatters: Scatter },
  write: { instanced: InstancedModel },
  setup: ({ scatters }) => scatters.changes(),
  run({ entities, scatters, instanced }, changes) {
    const { count, indices } = changes.read();
    for (let i = 0; i < count; i++) {
      const entity = entities.entityAt(indices[i]);
      if (scatters.contains(entity)) instanced.insert(entity);
      else instanced.remove(entity);
    }
  },
});
