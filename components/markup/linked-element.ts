import { enrol, type Roster } from './roster.ts';

interface Link {
  readonly element: HTMLElement;
  roster: Roster | undefined;
  adoptProperties(): void;
  attributeChanged(name: string): void;
}

/** A game tag. It passes its life cycle on to a link, which no page can reach or collide with. */
export abstract class LinkedElement<L extends Link> extends HTMLElement {
  static readonly observedAttributes: readonly string[];

  readonly #link: L;

  constructor(makeLink: (element: HTMLElement) => L) {
    super();
    this.#link = makeLink(this);
  }

  static linkOf<L extends Link>(element: LinkedElement<L>): L {
    return element.#link;
  }

  /** Passes on a change that an observer saw, unless a callback has done so already. */
  static noticeAttribute(element: LinkedElement<Link>, name: string): void {
    const { observedAttributes } = element.constructor as typeof LinkedElement;
    if (!observedAttributes.includes(name)) element.#link.attributeChanged(name);
  }

  connectedCallback(): void {
    // Only now, after an upgrade has replayed the attributes, can a property win over them.
    this.#link.adoptProperties();
    enrol(this.#link);
  }

  disconnectedCallback(): void {
    enrol(this.#link);
  }

  attributeChangedCallback(name: string): void {
    this.#link.attributeChanged(name);
  }
}
