import { copyChanges, withRoom } from '../math/arrays.ts';
import { Frustum } from '../math/frustum.ts';
import type { Instances } from './instances.ts';

/** The instances of one draw, in no particular order. */
export class IdList {
  ids = new Uint32Array(4);
  count = 0;
  /** The part of `ids` that has changed since it was last uploaded. */
  dirtyStart = 0;
  dirtyEnd = 0;

  put(slot: number, id: number): void {
    this.ids = withRoom(this.ids, slot + 1);
    this.ids[slot] = id;
    this.dirtyStart = this.dirtyEnd > 0 ? Math.min(this.dirtyStart, slot) : slot;
    this.dirtyEnd = Math.max(this.dirtyEnd, slot + 1);
  }
}

/** Which instances a view sees. While the view stands still, only changed ones are tested again. */
export class Visibility {
  /** By the instances' draw keys, or by their caster keys. */
  readonly lists: IdList[] = [];
  readonly #viewProjection = new Float32Array(16);
  readonly #keyName: 'drawKeys' | 'casterKeys';
  readonly #instances: Instances;
  readonly #frustum = new Frustum();
  /** The list that each instance is in, or -1, and its place there. */
  #listOf = new Int32Array(0);
  #slotOf = new Int32Array(0);
  #round = -2;

  constructor(instances: Instances, keyName: 'drawKeys' | 'casterKeys') {
    this.#instances = instances;
    this.#keyName = keyName;
  }

  /** Follows the instances as last committed. Returns whether the view's picture may differ. */
  update(viewProjection: Float32Array): boolean {
    const instances = this.#instances;
    const frustum = this.#frustum;
    const { round, ids, count } = instances.matrices.changes;
    const moved = copyChanges(this.#viewProjection, viewProjection);
    if (!moved && round === this.#round) return false;
    const testAll = moved || round !== this.#round + 1;
    this.#round = round;

    frustum.set(viewProjection, instances.extent);
    const listOf = (this.#listOf = withRoom(this.#listOf, instances.ids.end, -1));
    this.#slotOf = withRoom(this.#slotOf, instances.ids.end);
    const keys = instances[this.#keyName];
    const { boxes } = instances;
    const { cuts } = frustum;
    let differs = testAll;
    for (let i = 0, end = testAll ? instances.ids.end : count; i < end; i++) {
      const id = testAll ? i : ids[i];
      let key = keys[id];
      if (cuts && key >= 0 && !frustum.touches(boxes, id * 6)) key = -1;
      const listed = listOf[id];
      if (key >= 0 || listed >= 0) differs = true;
      if (key !== listed) this.#move(id, key);
    }
    return differs;
  }

  countOf(key: number): number {
    return key < this.lists.length ? this.lists[key].count : 0;
  }

  #move(id: number, key: number): void {
    const { lists } = this;
    const listOf = this.#listOf;
    const slotOf = this.#slotOf;
    if (listOf[id] >= 0) {
      const list = lists[listOf[id]];
      const last = list.ids[--list.count];
      list.put(slotOf[id], last);
      slotOf[last] = slotOf[id];
    }
    listOf[id] = key;
    if (key < 0) return;
    while (lists.length <= key) lists.push(new IdList());
    slotOf[id] = lists[key].count++;
    lists[key].put(slotOf[id], id);
  }
}
