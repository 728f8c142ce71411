import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Inputs that hold text which has not been entered yet. */
const typedIn = new WeakSet<EventTarget>();

/** Lets `shownValue` know which inputs under a root are being typed in. */
export function watchTyping(root: ShadowRoot): void {
  root.addEventListener('input', ({ target }) => target && typedIn.add(target), true);
  for (const type of ['change', 'focusout']) {
    root.addEventListener(type, ({ target }) => target && typedIn.delete(target), true);
  }
}

export const forgetTyping = (input: EventTarget): void => void typedIn.delete(input);

function elementDirective<A extends unknown[]>(
  act: (element: HTMLElement, ...args: A) => void,
): (...args: A) => unknown {
  return directive(
    class extends Directive {
      render(..._: unknown[]): unknown {
        return noChange;
      }

      override update({ element }: ElementPart, args: unknown[]): unknown {
        act(element as HTMLElement, ...(args as A));
        return noChange;
      }
    },
  );
}

/** Keeps an input's value as given, except while the author types in it. */
export const shownValue = elementDirective((element, value: string) => {
  const input = element as HTMLInputElement;
  if (!typedIn.has(input) && input.value !== value) input.value = value;
});

/** Lit's own `styleMap` begins by setting the attribute, which a strict CSP blocks. */
export const styled = elementDirective((element, styles: Record<string, string | number>) => {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, `${value}`);
});

/** Hands over the element each time that it is rendered. */
export const rendered = elementDirective((element, use: (element: HTMLElement) => void) =>
  use(element),
);

export const isBeingTypedIn = (input: EventTarget): boolean => typedIn.has(input);
