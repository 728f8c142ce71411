import { Hierarchy, ShownSocket, ShownTransform, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import {
  AFFINE,
  composeAffine,
  copyAffine,
  isUsableAffine,
  multiplyAffine,
  NO_NODE,
} from '../../math/index.ts';

const scratch = new Float32Array(AFFINE);

/** Draws what hangs from a socket exactly where the socket is drawn. Mixing ticks would cut its arc. */
export class SocketFollowing {
  readonly #tree;
  readonly #locals;
  readonly #sockets;
  readonly #shown;
  readonly #changes;

  constructor(world: World) {
    this.#tree = world.resources.get(Hierarchy);
    this.#locals = world.storage(Transform);
    this.#sockets = world.storage(ShownSocket);
    this.#shown = world.storage(ShownTransform);
    this.#changes = this.#sockets.changes();
  }

  update(): void {
    const { count, indices } = this.#changes.read();
    for (let i = 0; i < count; i++) {
      const root = indices[i];
      if (!this.#sockets.containsIndex(root) || this.#tree.parent(root) === NO_NODE) continue;
      for (let node = root; node !== NO_NODE; node = this.#tree.next(node, root)) this.#show(node);
    }
  }

  #show(index: number): void {
    const { matrix } = this.#shown.columns;
    composeAffine(scratch, 0, this.#locals.columns, index);
    if (this.#sockets.containsIndex(index)) {
      multiplyAffine(scratch, 0, this.#sockets.columns.matrix, index * AFFINE, scratch, 0);
    }
    multiplyAffine(scratch, 0, matrix, this.#tree.parent(index) * AFFINE, scratch, 0);
    if (!isUsableAffine(scratch, 0)) return;
    copyAffine(matrix, index * AFFINE, scratch, 0);
    this.#shown.markModified(index);
  }
}
