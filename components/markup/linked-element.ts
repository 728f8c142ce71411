import { type ElementLink, joinWorld } from './world-tags.ts';

/** A game tag. It passes its life cycle on to a link, which no page can reach or collide with. */
export abstract class LinkedElement<L extends ElementLink> extends HTMLElement {
  static readonly observedAttributes: readonly string[];

  readonly #link: L;

  constructor(makeLink: (element: HTMLElement) => L) {
    super();
    this.#link = makeLink(this);
  }

  static linkOf<L extends ElementLink>(element: LinkedElement<L>): L {
    return element.#link;
  }

  /** Passes on a change that an observer saw, unless a callback has done so already. */
  static noticeAttribute(element: LinkedElement<ElementLink>, name: string): void {
    const { observedAttributes } = element.constructor as typeof LinkedElement;
    if (!observedAttributes.includes(name)) element.#link.attributeChanged(name);
  }

  connectedCallback(): void {
    // Only now, after an upgrade has replayed the attributes, can a property win over them.
    this.#link.adoptProperties();
    joinWorld(this.#link);
  }

  disconnectedCallback(): void {
    joinWorld(this.#link);
  }

  attributeChangedCallback(name: string): void {
    this.#link.attributeChanged(name);
  }
}
