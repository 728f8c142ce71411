/** Each game tag, with the attributes that are safe in markup from people you do not trust. */
export declare const allowList: Readonly<Record<string, string[]>>;

/** Has DOMPurify keep the game tags, and allows nothing more on any other tag. */
export declare const domPurifyOptions: {
  CUSTOM_ELEMENT_HANDLING: {
    tagNameCheck(tag: string): boolean;
    attributeNameCheck(attribute: string, tag?: string): boolean;
  };
};

/** The tags and attributes of features that are not built in. */
export interface AllowListAdditions {
  /** Tags that are entities, with their own attributes. They also get those of `<game-entity>`. */
  readonly entityTags?: Readonly<Record<string, readonly string[]>>;
  /** The attributes of components, which every entity tag gets. */
  readonly entityAttributes?: readonly string[];
  /** Tags that are no entities, or more attributes for a tag that is listed, such as `game-scene`. */
  readonly tags?: Readonly<Record<string, readonly string[]>>;
}

/**
 * A copy of `list`, by default `allowList`, with more in it. Throws for a tag that is no custom
 * element, and for an event handler, `inspector`, or a global attribute such as `style`.
 */
export declare function extendAllowList(
  additions: AllowListAdditions,
  list?: typeof allowList,
): typeof allowList;

/** As `domPurifyOptions`, for a list from `extendAllowList`. */
export declare function domPurifyOptionsFor(list: typeof allowList): typeof domPurifyOptions;
