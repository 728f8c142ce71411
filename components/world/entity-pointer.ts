import { resource } from '../../src/ecs/index.ts';
import { Picker } from '../../src/features/picking/picker.ts';
import { Hierarchy } from '../../src/runtime/transform.ts';
import type { Game } from '../../src/runtime/game.ts';
import { Markup } from '../../src/runtime/markup.ts';
import type { SceneRuntime } from '../../src/runtime/scene-runtime.ts';

const Picking = resource('picking', (scene) => new Picker(scene), { transient: true });

/** Raises pointer events on the tag whose entity is under the pointer. */
export class EntityPointer {
  readonly #screen: HTMLElement;
  readonly #game: Game;
  /** The last event, while the pointer is over the picture. */
  #last: PointerEvent | undefined;
  /** From -1 to 1, rightwards and upwards. */
  readonly #place = { x: 0.5, y: 0.5 };
  #hovered: Element | undefined;
  /** The hovered tag and those around it, innermost first. */
  #entered: Element[] = [];
  #pressed: Element | undefined;
  #picker: Picker | undefined;

  constructor(screen: HTMLElement, game: Game) {
    this.#screen = screen;
    this.#game = game;
  }

  /** An event that has waited for this code has already passed the page, unless it is a click. */
  take(event: PointerEvent, isOnPicture: boolean): void {
    const { left, top, width, height } = this.#screen.getBoundingClientRect();
    this.#place.x = ((event.clientX - left) / width) * 2 - 1;
    this.#place.y = 1 - ((event.clientY - top) / height) * 2;
    this.#last = isOnPicture ? event : undefined;
    this.#moveTo(this.#pick(), event);
    const { type, eventPhase, pointerType } = event;
    const hasWaited = eventPhase === Event.NONE;
    let target = this.#hovered;
    if (type === 'pointerdown') this.#pressed = target;
    if (type === 'click') {
      // As in a page, a press and a release on different things click what holds them both.
      const pressed = event.isTrusted ? this.#pressed : target;
      target = this.#entered.find((element) => element.contains(pressed ?? null));
      if (hasWaited) target ??= this.#game.context.element;
    }
    if (target && (type === 'click' || (!hasWaited && /down|up/.test(type)))) {
      event.stopPropagation();
      if (!this.#raise(type, target, event)) event.preventDefault();
    }
    // A finger's click comes after it has left.
    if (type === 'click' && pointerType === 'touch') this.#moveTo((this.#last = undefined), event);
  }

  /** Follows what has moved under the pointer. */
  hover(): void {
    if (this.#last) this.#moveTo(this.#pick(), this.#last);
  }

  #pick(): Element | undefined {
    const isLocked = this.#game.context.element.shadowRoot?.pointerLockElement === this.#screen;
    const x = isLocked ? 0 : this.#place.x;
    const y = isLocked ? 0 : this.#place.y;
    this.#picker = undefined;
    if (!this.#last || !(Math.abs(x) <= 1 && Math.abs(y) <= 1)) return undefined;
    const { layers } = this.#game.screen;
    for (let i = layers.length - 1; i >= 0; i--) {
      const { scene, shows } = layers[i];
      if (!scene || !shows) continue;
      const picker = scene.world.resources.get(Picking);
      const index = picker.pick(x, y);
      if (index >= 0) this.#picker = picker;
      if (index >= 0) return tagAround(scene, index);
      if (scene.pauses || scene.stage.scene.look.background?.[3] === 1) break;
    }
    return undefined;
  }

  #moveTo(to: Element | undefined, cause: PointerEvent): void {
    const from = this.#hovered;
    if (to === from) return;
    const before = this.#entered;
    const entered: Element[] = [];
    const world = this.#game.context.element;
    for (let at = to; at && at !== world; at = at.parentElement ?? undefined) entered.push(at);
    this.#hovered = to;
    this.#entered = entered;
    if (from) this.#raise('pointerout', from, cause, to);
    for (const element of before) {
      if (!entered.includes(element)) this.#raise('pointerleave', element, cause, to);
    }
    if (to) this.#raise('pointerover', to, cause, from);
    for (const element of [...entered].reverse()) {
      if (!before.includes(element)) this.#raise('pointerenter', element, cause, from);
    }
  }

  /** False if a listener has cancelled it. */
  #raise(type: string, target: Element, cause: PointerEvent, relatedTarget?: Element): boolean {
    const bubbles = !/enter|leave/.test(type);
    // An event has all the members of the options that would make it.
    const own = { bubbles, cancelable: bubbles, composed: bubbles, relatedTarget };
    const options = new Proxy(own, { get: (_, key) => Reflect.get(key in own ? own : cause, key) });
    const hit = /out|leave/.test(type) ? undefined : this.#picker;
    const where = { point: hit ? [...hit.point] : null, normal: hit ? [...hit.normal] : null };
    return target.dispatchEvent(Object.assign(new PointerEvent(type, options), where));
  }
}

/** An entity that was made in code answers to the nearest tag above it. */
function tagAround({ world }: SceneRuntime, index: number): Element | undefined {
  const tree = world.resources.get(Hierarchy);
  for (let at = index; at >= 0; at = tree.parent(at)) {
    const element = world.resources.get(Markup).elementOf(world.entityAt(at));
    if (element) return element;
  }
  return undefined;
}
