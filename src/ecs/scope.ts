import { BitSet } from './bit-set.ts';
import { Handles, type Entity } from './handles.ts';

/** Throws unless the running system declared this access. */
export type Guard = (type: { readonly name: string }, writing: boolean) => void;

/** What a world shares with its storages, joins and running systems. */
export class Scope {
  readonly handles = new Handles<Entity>();
  readonly alive = new BitSet();
  /** Entities made inside a system, which joins leave out until `maintain`. */
  readonly unborn = new BitSet();
  /** Work for when the running system returns. */
  readonly afterSystem: (() => void)[] = [];
  /** How often an empty storage has been given a value. */
  firstInsertions = 0;
  inSystem = false;
  guard: Guard | undefined = undefined;

  leaveSystem(): void {
    this.inSystem = false;
    while (this.afterSystem.length > 0) this.afterSystem.shift()?.();
  }
}
