import { Diagnostics, type Entity } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Collider } from './components.ts';
import type { LinkedBody } from './linked-body.ts';

const MOST = 16;
const ALL = 0xffff;

/** Gives each name of a collision group in a scene one of Rapier's bits. */
export class Groups {
  readonly #scene: World;
  /** `PLAYER_GROUPS` relies on this order. */
  readonly #names = ['default', 'player'];

  constructor(scene: World) {
    this.#scene = scene;
  }

  /** A part is in its body's group unless it has its own, and ignores what either of them does. */
  assign({ entity, pieces }: LinkedBody): void {
    const settings = this.#scene.storage(Collider);
    const whole = settings.get(entity);
    for (const piece of pieces) {
      const own = settings.get(piece.entity);
      const group = own?.group.trim() || whole?.group.trim() || 'default';
      const member = this.#claim(group, piece.entity) || 1;
      let meets = ALL;
      for (const name of own?.ignores ?? []) meets &= ~this.#claim(name.trim(), piece.entity);
      for (const name of whole?.ignores ?? []) meets &= ~this.#claim(name.trim(), entity);
      const groups = ((member << 16) | meets) >>> 0;
      const { collider } = piece;
      if (collider && collider.collisionGroups() >>> 0 !== groups)
        collider.setCollisionGroups(groups);
    }
  }

  /** With no names, all groups. */
  bitsOf(names: readonly string[] | undefined): number {
    if (!names) return ALL;
    return this.#names.reduce(
      (bits, name, i) => (names.includes(name) ? bits | (1 << i) : bits),
      0,
    );
  }

  /** Gives 0 once the bits have run out. */
  #claim(name: string, holder: Entity): number {
    const names = this.#names;
    if (name && !names.includes(name) && names.length < MOST) names.push(name);
    if (names.includes(name)) return 1 << names.indexOf(name);
    const message = `A scene can have ${MOST} collision groups, counting default and player, so "${name}" is left out.`;
    if (name)
      this.#scene.resources.get(Diagnostics).warn({ code: 'invalid-collider', message }, holder);
    return 0;
  }
}
