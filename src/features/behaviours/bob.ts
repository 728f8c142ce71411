import { defineSystem, Entities, join, Time, Transform } from '../../core.ts';
import { Bob } from './components.ts';
import { BobProgress } from './progress.ts';

defineSystem({
  name: 'bob',
  when: [Bob],
  read: { bobs: Bob, time: Time, entities: Entities },
  write: { transforms: Transform, progress: BobProgress },
  setup: ({ bobs, transforms }) => join(bobs, transforms),
  run({ bobs, transforms, progress, time, entities }, bobbing) {
    const { position } = transforms.columns;
    const { count, indices } = bobbing.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      const bob = bobs.getByIndex(index);
      if (!bob) continue;
      if (!progress.containsIndex(index)) progress.add(entities.entityAt(index));
      const { cycle, lift } = progress.columns;
      cycle[index] = (cycle[index] + time.delta / bob.period) % 1;
      const next = bob.height * Math.sin((cycle[index] + bob.phase) * 2 * Math.PI);
      if (next === lift[index]) continue;
      // Adding only the difference leaves room for whatever else moves it.
      position[index * 3 + 1] += next - lift[index];
      lift[index] = next;
      transforms.markModified(index);
    }
  },
});
