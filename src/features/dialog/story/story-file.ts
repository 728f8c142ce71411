/** A compiled Ink story. Each dialogue plays a copy of its own. */
export interface StoryFile {
  readonly url: string;
  readonly json: string;
  /** Changes when the story is edited, which tells a save that its place is no longer valid. */
  readonly edition: string;
  readonly warnings: readonly string[];
}
