// What dissolves in front of the camera need not push it forward too.
import { defineSystem, Entities } from '../../core.ts';
import { SeeThrough } from '../camera/components.ts';
import { Dissolve } from './components.ts';

defineSystem({
  name: 'see-through',
  phase: 'after-physics',
  when: [Dissolve],
  before: ['camera-rig?'],
  read: { entities: Entities, dissolves: Dissolve },
  write: { marks: SeeThrough },
  setup: ({ dissolves }) => dissolves.changes(),
  run({ entities, dissolves, marks }, changes) {
    const { count, indices } = changes.read();
    for (let i = 0; i < count; i++) {
      const entity = entities.entityAt(indices[i]);
      const settings = dissolves.get(entity);
      if (settings) marks.insert(entity, settings.auto);
      else marks.remove(entity);
    }
  },
});
