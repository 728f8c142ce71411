import {
  defineSystem,
  Entities,
  Events,
  join,
  type StoredOf,
  TICK,
  Transform,
} from '../../core.ts';
import type { SystemData, World } from '../../ecs/index.ts';
import { Path } from './components.ts';
import { ease } from './easing.ts';
import { BobProgress, Chasing, PathProgress } from './progress.ts';
import { Targets } from './targets.ts';

const read = { paths: Path, chasing: Chasing, bobs: BobProgress, entities: Entities };
const write = { transforms: Transform, progress: PathProgress, events: Events };
type Data = SystemData<typeof read, typeof write>;
type Route = Readonly<StoredOf<typeof Path.fields>>;

const way = new Float64Array(3);

/** The stop that a leg leads to. Stop 0 is the start. */
function stopOf({ mode }: Route, leg: number, last: number): number {
  if (mode !== 'back-and-forth') return (leg + 1) % (last + 1);
  return last - Math.abs(last - ((leg + 1) % (2 * last)));
}

class Travellers {
  readonly #data: Data;
  readonly #travellers;
  readonly #targets: Targets;

  constructor(data: Data, world: World) {
    this.#data = data;
    this.#travellers = join(data.paths, data.transforms);
    this.#targets = new Targets(world, 'path');
  }

  update(): void {
    const { paths, progress, chasing, entities } = this.#data;
    const { count, indices } = this.#travellers.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      const route = paths.getByIndex(index);
      if (!progress.containsIndex(index)) progress.add(entities.entityAt(index));
      const { share, covered } = progress.columns;
      if (chasing.containsIndex(index)) share[index] = covered[index] = 0;
      else if (route && route.speed > 0) this.#travel(index, route);
    }
  }

  #travel(index: number, route: Route): void {
    const { progress, events, entities } = this.#data;
    const { legs, share, covered, wait } = progress.columns;
    const last = route.points.length + (route.offset ? 1 : 0);
    let time = TICK;
    // Time left over at a stop goes to the next leg, but stops in one place must not hang the game.
    for (let passed = 0; passed < 2 * last; passed++) {
      if (route.mode === 'once' && legs[index] >= last) return;
      const waited = Math.min(time, wait[index]);
      wait[index] -= waited;
      time -= waited;
      if (time <= 0) return;
      if (this.#findWay(index, route, stopOf(route, legs[index], last))) {
        const ahead = Math.sqrt(way[0] ** 2 + way[1] ** 2 + way[2] ** 2);
        const duration = (covered[index] + ahead) / route.speed;
        const needed = duration * (1 - share[index]);
        if (needed > time + 1e-9) {
          const before = ease(route.easing, share[index]);
          share[index] += time / duration;
          const part = (ease(route.easing, share[index]) - before) / (1 - before || 1);
          covered[index] += ahead * part;
          for (let i = 0; i < 3; i++) way[i] *= part;
          return this.#move(index);
        }
        this.#move(index);
        time -= needed;
        wait[index] = route.pause;
      }
      share[index] = covered[index] = 0;
      if (++legs[index] === last && route.mode === 'once') {
        events.emit('pathend', entities.entityAt(index));
      }
    }
  }

  /** False for a marker that is missing. */
  #findWay(index: number, { points, offset }: Route, stop: number): boolean {
    const { progress, bobs, entities } = this.#data;
    if (stop === 0 || stop > points.length) {
      const { shift } = progress.columns;
      for (let i = 0; i < 3; i++) way[i] = (stop && offset ? offset[i] : 0) - shift[index * 3 + i];
      return true;
    }
    const marker = this.#targets.resolve(entities.entityAt(index), points)[stop - 1];
    if (!this.#targets.wayTo(way, index, marker)) return false;
    if (bobs.containsIndex(index)) way[1] += bobs.columns.lift[index];
    return true;
  }

  /** Moves by `way`. */
  #move(index: number): void {
    const { transforms, progress } = this.#data;
    for (let i = 0; i < 3; i++) {
      transforms.columns.position[index * 3 + i] += way[i];
      progress.columns.shift[index * 3 + i] += way[i];
    }
    transforms.markModified(index);
  }
}

defineSystem({
  name: 'path',
  when: [Path],
  read,
  write,
  setup: (data, world) => new Travellers(data, world),
  run: (_, travellers) => travellers.update(),
});
