import { announce } from '../world/announce.ts';
import { worldOf } from './places.ts';

export interface Member {
  readonly element: HTMLElement;
  roster: Roster | undefined;
}

/** A started world's ear for its tags. */
export interface RosterListener {
  /** A tag has arrived, left, moved, or changed in a way that it cannot apply by itself. */
  onChange(member: Member): void;
  /** Applies the attribute changes that only an observer sees. */
  takeAttributes(): void;
  /** Applies every pending change. */
  flush(): void;
}

/** The game tags inside one world, whether or not it has started. */
export class Roster {
  readonly members = new Set<Member>();
  listener: RosterListener | undefined;
}

const rosters = new WeakMap<Element, Roster>();
const warnedOrphans = new WeakSet<Element>();

export function rosterOf(world: Element): Roster {
  let roster = rosters.get(world);
  if (!roster) rosters.set(world, (roster = new Roster()));
  return roster;
}

/** Call when a game tag is connected or disconnected. */
export function enrol(member: Member): void {
  const { element, roster: before } = member;
  const world = worldOf(element);
  const roster = world && rosterOf(world);
  member.roster = roster;
  if (before !== roster) before?.members.delete(member);
  roster?.members.add(member);
  before?.listener?.onChange(member);
  if (before !== roster) roster?.listener?.onChange(member);
  if (!world && element.isConnected) setTimeout(() => warnIfOrphaned(element));
}

function warnIfOrphaned(element: Element): void {
  if (!element.isConnected || worldOf(element) || warnedOrphans.has(element)) return;
  warnedOrphans.add(element);
  // One warning covers a whole stray subtree.
  if (element.parentElement?.localName.startsWith('game-')) return;
  const message =
    `<${element.localName}> is outside any <game-world>, so it does nothing. If an editor put ` +
    'a <p> inside the world, that closed the world early: remove the blank lines between the tags.';
  announce('warning', { code: 'no-world', message, element });
}
