import { defineSystem, Entities, join, Markup, TICKS_PER_SECOND } from '../../core.ts';
import { Lifetime } from './components.ts';
import { Age } from './progress.ts';

defineSystem({
  name: 'lifetime',
  when: [Lifetime],
  read: { lifetimes: Lifetime, markup: Markup },
  write: { ages: Age, entities: Entities },
  setup: ({ lifetimes }) => join(lifetimes),
  run({ lifetimes, ages, entities, markup }, mortal) {
    const { count, indices } = mortal.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      if (!ages.containsIndex(index)) ages.add(entities.entityAt(index));
      const seconds = lifetimes.getByIndex(index)?.seconds ?? 0;
      if (++ages.columns.ticks[index] / TICKS_PER_SECOND < seconds) continue;
      const entity = entities.entityAt(index);
      if (!markup.despawn(entity)) entities.delete(entity);
    }
  },
});
