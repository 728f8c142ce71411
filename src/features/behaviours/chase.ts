import {
  defineSystem,
  Entities,
  type Entity,
  join,
  TICKS_PER_SECOND,
  Transform,
} from '../../core.ts';
import type { SystemData, World } from '../../ecs/index.ts';
import { lengthAt } from '../../math/index.ts';
import { Avatar } from '../input/components.ts';
import { Chase, Spin } from './components.ts';
import { BobProgress, Chasing, PathProgress } from './progress.ts';
import { Targets } from './targets.ts';

const read = { chases: Chase, players: Avatar, spins: Spin, bobs: BobProgress, entities: Entities };
const write = { transforms: Transform, chasing: Chasing, paths: PathProgress };
type Data = SystemData<typeof read, typeof write>;

const way = new Float64Array(3);

class Chasers {
  readonly #data: Data;
  readonly #chasers;
  readonly #players;
  readonly #targets: Targets;

  constructor(data: Data, world: World) {
    this.#data = data;
    this.#chasers = join(data.chases, data.transforms);
    this.#players = join(data.players, data.transforms);
    this.#targets = new Targets(world, 'chase');
  }

  update(): void {
    const { entities, chasing } = this.#data;
    const players = this.#players.read();
    const player = players.count > 0 ? entities.entityAt(players.indices[0]) : undefined;
    const { count, indices } = this.#chasers.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      const isInRange = this.#pursue(index, player);
      if (isInRange === chasing.containsIndex(index)) continue;
      if (isInRange) chasing.insert(entities.entityAt(index), true);
      else chasing.remove(entities.entityAt(index));
    }
  }

  /** Tells whether the target is in range. */
  #pursue(index: number, player: Entity | undefined): boolean {
    const { chases, entities, transforms, bobs, paths, spins } = this.#data;
    const chase = chases.getByIndex(index);
    if (!chase) return false;
    const target = chase.target
      ? this.#targets.resolve(entities.entityAt(index), chase.target)[0]
      : player;
    if (!this.#targets.wayTo(way, index, target)) return false;
    if (bobs.containsIndex(index)) way[1] += bobs.columns.lift[index];
    if (chase.range > 0 && lengthAt(way, 0) > chase.range) return false;
    if (!chase.flies) way[1] = 0;
    const length = lengthAt(way, 0);
    const stride = Math.min(chase.speed / TICKS_PER_SECOND, length - chase.distance);
    if (stride < 1e-9) return true;
    const { position, rotation } = transforms.columns;
    for (let i = 0; i < 3; i++) {
      const step = (way[i] * stride) / length;
      position[index * 3 + i] += step;
      // A patrol stays where it was, to be taken up again.
      if (paths.containsIndex(index)) paths.columns.shift[index * 3 + i] += step;
    }
    if (!spins.containsIndex(index) && (way[0] !== 0 || way[2] !== 0)) {
      const half = Math.atan2(-way[0], -way[2]) / 2;
      rotation[index * 4] = rotation[index * 4 + 2] = 0;
      rotation[index * 4 + 1] = Math.sin(half);
      rotation[index * 4 + 3] = Math.cos(half);
    }
    transforms.markModified(index);
    return true;
  }
}

defineSystem({
  name: 'chase',
  when: [Chase],
  before: ['path?'],
  read,
  write,
  setup: (data, world) => new Chasers(data, world),
  run: (_, chasers) => chasers.update(),
});
