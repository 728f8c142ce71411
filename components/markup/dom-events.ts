// Between a game's events and the DOM's.
import type { GameEvent } from '../../src/game/markup/page.ts';
import type { Tag } from '../../src/game/markup/tag.ts';
import { worldOf } from './places.ts';

/** The rules have heard of these before the page does. */
const ownEvents = new WeakSet<Event>();

function createEvent({ type, detail }: GameEvent): Event {
  const event = new CustomEvent(`game-${type}`, { detail, bubbles: true, composed: true });
  ownEvents.add(event);
  return event;
}

/** A deed may just have removed the target. The tags that were around it still hear of its event. */
export function raise(gameEvent: GameEvent, around: readonly Tag[]): void {
  const target = gameEvent.target as Element;
  const event = createEvent(gameEvent);
  const rest = !target.isConnected && (around as Element[]).find((tag) => tag.isConnected);
  if (!rest) return void target.dispatchEvent(event);
  const root = target.getRootNode();
  const carryOn = (heard: Event): void => {
    if (heard !== event || event.cancelBubble) return;
    rest.dispatchEvent(Object.defineProperty(createEvent(gameEvent), 'target', { value: target }));
  };
  root.addEventListener(event.type, carryOn);
  target.dispatchEvent(event);
  root.removeEventListener(event.type, carryOn);
}

/** Passes on the pointer's events, and the `game-…` events that scripts raise. */
export function listenInWorld(
  world: Element,
  type: string,
  listener: (event: GameEvent) => void,
): () => void {
  const domType = /^(click|pointer(enter|leave))$/.test(type) ? type : `game-${type}`;
  const onEvent = (event: Event): void => {
    const target = event.target as Element;
    if (ownEvents.has(event) || (target !== world && worldOf(target) !== world)) return;
    listener({ type, target, detail: (event as CustomEvent).detail, bubbles: event.bubbles });
  };
  // Capturing, so that no listener of the page's can keep an event from the rules.
  world.addEventListener(domType, onEvent, true);
  return () => world.removeEventListener(domType, onEvent, true);
}
