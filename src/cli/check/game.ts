import type { Links } from './links.ts';
import type { Scripts } from './scripts.ts';
import type { Findings } from './source.ts';
import type { Attribute, Tag } from './tags.ts';

/** What is known of one page, scene file or example, and of all that it brings in. */
export interface Game {
  readonly findings: Findings;
  /** Absent for an example, whose files need not exist. */
  readonly links: Links | undefined;
  readonly scripts: Scripts;
  /** Whether the outermost source is itself a scene file. */
  readonly isSceneFile: boolean;
  /** What relative URLs in the outermost source resolve against. */
  readonly base: string;
  /** The `#id`s in attributes, which can be looked up only once every file is read. */
  readonly references: { tag: Tag; attribute: Attribute; reference: string }[];
  /** The tags whose file could not be read. A name that is missing may be in there. */
  readonly unread: Set<Tag>;
  /** The path of each Ink story, with the tags that play it. */
  readonly stories: Map<string, Tag[]>;
}
