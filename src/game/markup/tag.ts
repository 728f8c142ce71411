/** An element of the page. The game holds it, and asks its `Page` for all else. */
export interface Tag {
  readonly localName: string;
}

/** A place between two nodes of the page. */
export interface TagPosition {
  readonly parent: object;
  readonly next: object | null;
}
