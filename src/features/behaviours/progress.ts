// How far each behaviour has come. These are components so that saves hold them.
import { defineSystem } from '../../core.ts';
import {
  columns,
  component,
  type ComponentType,
  flags,
  hashMap,
  Removed,
} from '../../ecs/index.ts';
import { Bob, Chase, Lifetime, Path, Tween } from './components.ts';

export const BobProgress = component(
  'bob-progress',
  columns({ cycle: Float64Array, lift: Float64Array }),
);

export const PathProgress = component(
  'path-progress',
  columns({
    /** From the start to the entity. Being relative, the start goes along when a script moves it. */
    shift: [Float64Array, 3],
    /** How many stops it has reached. */
    legs: Float64Array,
    /** The share of this leg's time that has passed, and the distance covered in it. */
    share: Float64Array,
    covered: Float64Array,
    wait: Float64Array,
  }),
);

/** On an entity whose target is in range. */
export const Chasing = component('chasing', flags(), { transient: true });

export const Age = component('lifetime-progress', columns({ ticks: Float64Array }));

export interface TweenState {
  /** The settings that it started with. When they change, it starts again. */
  readonly field: string;
  readonly from: string;
  readonly to: string;
  /** The field's value when the first run began. */
  start: number[] | null;
  ticks: number;
  ended: boolean;
}

export const TweenProgress = component('tween-progress', hashMap<TweenState>());

/** Makes a behaviour that is taken off and put back start afresh. */
function endsWith(behaviour: ComponentType, progress: ComponentType): void {
  defineSystem({
    name: progress.name,
    phase: 'prepare',
    when: [behaviour],
    read: { behaviour },
    write: { progress },
    setup: (data, world) => ({ changes: data.behaviour.changes(), world }),
    run(data, { changes, world }) {
      const { count, indices, kinds } = changes.read();
      for (let i = 0; i < count; i++) {
        if (kinds[i] & Removed) data.progress.remove(world.entityAt(indices[i]));
      }
    },
  });
}

endsWith(Bob, BobProgress);
endsWith(Path, PathProgress);
endsWith(Chase, Chasing);
endsWith(Lifetime, Age);
endsWith(Tween, TweenProgress);
