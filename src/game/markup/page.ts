import type { Problem, Severity } from '../../runtime/diagnostics.ts';
import type { EntityTagLink, TagLink } from './tag-links.ts';
import type { Tag, TagPosition } from './tag.ts';

/** Something that has happened to a tag, or to the game as a whole. */
export interface GameEvent {
  /** Without `game-`. */
  readonly type: string;
  readonly target: Tag;
  readonly detail: unknown;
  readonly bubbles: boolean;
}

/** All that a game can do to the page that it is in. It knows nothing else of the DOM. */
export interface Page {
  /** The `<game-world>`. */
  readonly world: Tag;
  readonly baseUrl: string;
  /** Where the visitor's games are kept. Any use of it may throw. */
  readonly storage: {
    getItem(key: string): string | null;
    setItem(key: string, text: string): void;
  };

  parentOf(tag: Tag): Tag | undefined;
  childrenOf(tag: Tag): Tag[];
  /** Whether `a` comes first in the document. */
  precedes(a: Tag, b: Tag): boolean;
  isConnected(tag: Tag): boolean;
  /** The tags inside `root` that match a CSS selector. */
  select(root: Tag, selector: string): Tag[];
  /** Throws if the selector is none. */
  matches(tag: Tag, selector: string): boolean;

  create(name: string): Tag;
  append(parent: Tag, child: Tag | string): void;
  /** With no `previous`, it becomes the first child. */
  insertAfter(parent: Tag, child: Tag, previous: Tag | undefined): void;
  remove(tag: Tag): void;
  /** Where a tag stands, if the siblings that `ignores` names were not there. */
  positionOf(tag: Tag, ignores?: (sibling: object) => boolean): TagPosition | undefined;
  putBack(tag: Tag, position: TagPosition): void;

  attributeNames(tag: Tag): string[];
  getAttribute(tag: Tag, name: string): string | null;
  /** As its author meant it, even where an editor has curled its quotes. */
  attributeText(tag: Tag, name: string): string | null;
  /** Null removes it. */
  setAttribute(tag: Tag, name: string, value: string | null): void;

  /** Those of all the game tags in the world. */
  links(): Iterable<TagLink>;
  /** Undefined unless it is an entity tag. */
  entityLinkOf(tag: Tag): EntityTagLink | undefined;
  /** Takes in changed attributes and ids. No entity comes or goes. */
  takeRecords(): void;
  /** Applies every pending change of the markup. */
  flush(): void;
  /** Has every tag find its scene again. */
  revisit(): void;

  /** Raises `game-<type>`. `around` are the tags that the target was in when it happened. */
  raise(event: GameEvent, around: readonly Tag[]): void;
  /** Raises `game-warning` or `game-error` on `target`. */
  announce(severity: Severity, detail: Problem & { readonly element: Tag }, target: Tag): void;
  /** Hears the events of a type that the visitor or a script raises, until it is told to stop. */
  listen(type: string, listener: (event: GameEvent) => void): () => void;
}
