// What a HUD can do with no script: show a variable, show a part only while one is set, and signal.
import { readVariable } from '../../src/game/rules/variables.ts';
import type { Variables } from '../../src/runtime/game-scope.ts';

interface Binding {
  readonly element: HTMLElement;
  readonly name: string;
  show(element: HTMLElement, value: unknown): void;
  shown: unknown;
}

const NOT_YET = Symbol();

function showValue(element: HTMLElement, value: unknown): void {
  if (element.matches('progress, meter')) element.setAttribute('value', String(Number(value) || 0));
  else element.textContent = String(value ?? '');
}

function showIfSet(element: HTMLElement, value: unknown): void {
  element.hidden = !value;
}

export class HudBindings {
  #bindings: Binding[] = [];

  find(huds: Iterable<Element>): void {
    const known = this.#bindings;
    const bind = (hud: Element, attribute: string, show: Binding['show']): Binding[] =>
      [...hud.querySelectorAll<HTMLElement>(`[${attribute}]:not(script, style)`)].map((element) => {
        const name = element.getAttribute(attribute)?.trim() ?? '';
        const same = known.find((b) => b.element === element && b.name === name && b.show === show);
        return same ?? { element, name, show, shown: NOT_YET };
      });
    this.#bindings = [...huds].flatMap((hud) => [
      ...bind(hud, 'data-var', showValue),
      ...bind(hud, 'data-if', showIfSet),
    ]);
  }

  show(vars: Variables): void {
    for (let i = 0; i < this.#bindings.length; i++) {
      const binding = this.#bindings[i];
      const value = readVariable(vars, binding.name);
      if (!Object.is(value, binding.shown)) binding.show(binding.element, (binding.shown = value));
    }
  }
}

/** The signal that a click on a HUD asks for, if it does. */
export function signalOf(event: Event): string | undefined {
  const sender = (event.target as Element).closest('game-hud [data-signal]');
  return sender?.getAttribute('data-signal')?.trim();
}
